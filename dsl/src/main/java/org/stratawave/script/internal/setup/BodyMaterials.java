package org.stratawave.script.internal.setup;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.constitutive.MaterialLaw;
import org.stratawave.script.internal.argument.Values;

/** What a body is made of. A list must have one material for each side, even if it has only one. */
public sealed interface BodyMaterials {
    /** From the option boundary. */
    static BodyMaterials of(@Nullable Object given) {
        return given instanceof List<?> sides
                ? new BySide(sides.stream()
                        .map(side -> ofSide(side, "each side's boundary"))
                        .toList())
                : new Throughout(ofSide(given, "boundary"));
    }

    private static MaterialLaw ofSide(@Nullable Object given, String name) {
        if (!(given instanceof Map<?, ?> faces)) {
            return MaterialOptions.material(given, name);
        } else if (!faces.keySet().equals(Set.of("left", "right"))) {
            throw Values.mistake("the faces of a screen", "given as [left: …, right: …]", given);
        }
        return MaterialLaw.faces(
                MaterialOptions.material(faces.get("left"), "the left face"),
                MaterialOptions.material(faces.get("right"), "the right face"));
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
