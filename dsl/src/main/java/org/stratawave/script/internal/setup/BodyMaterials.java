package org.stratawave.script.internal.setup;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.constitutive.MaterialLaw;

/** What a body is made of. A list must have one material for each side, even if it has only one. */
public sealed interface BodyMaterials {
    /** From the option boundary. */
    static BodyMaterials of(@Nullable Object given) {
        return given instanceof List<?> sides
                ? new BySide(sides.stream()
                        .map(side -> MaterialOptions.material(side, "each side's boundary"))
                        .toList())
                : new Throughout(MaterialOptions.material(given, "boundary"));
    }

    List<MaterialLaw> all();

    record Throughout(MaterialLaw material) implements BodyMaterials {
        @Override
        public List<MaterialLaw> all() {
            return List.of(material);
        }
    }

    record BySide(List<MaterialLaw> all) implements BodyMaterials {}
}
