package org.stratawave.script.internal.output;

import java.util.List;
import java.util.Locale;
import org.stratawave.Field;
import org.stratawave.script.internal.picture.FieldPart;
import org.stratawave.script.internal.picture.SceneOverlay;
import org.stratawave.script.internal.table.BandTable;
import org.stratawave.value.Complex;

/** What a plot shows of a field, and what it calls that. */
public record PlottedQuantity(OutputRequest request) {
    public String title(String given, Field field) {
        if (request.options.has("title")) {
            return given;
        } else if (request.resonance != null) {
            return request.resonance.toString();
        } else if (field.getKind() == Field.Kind.MODE) {
            // It has a frequency of its own, and not the script's.
            return request.mode == null ? "mode" : "mode, E = " + Titles.brief(request.mode.getEnergy());
        }
        return Titles.of(subject(field), field, request.units());
    }

    private String subject(Field field) {
        if (request.lossPart() == FieldPart.INSERTION) {
            return BandTable.insertionLossOf(request.without);
        } else if (request.lossPart() != null
                || request.options.text("part", "").equals("loss")) {
            return field.getKind() == Field.Kind.SCATTERED
                    ? "transmission loss of the scattered field"
                    : request.averaging.subject();
        }
        return field.getKind().name().toLowerCase(Locale.ROOT) + " field";
    }

    public FieldPart part(String otherwise) {
        return FieldPart.valueOf(request.options
                .choice("part", otherwise, List.of("re", "im", "abs", "phase", "db", "loss"))
                .toUpperCase(Locale.ROOT));
    }

    public Complex factor(FieldPart part, SceneOverlay overlay) {
        return Complex.of(
                part == FieldPart.LOSS && request.lossPart() == null
                        ? request.reference().factor(overlay.problem())
                        : 1);
    }

    public String label(FieldPart part, String symbol) {
        return part == FieldPart.LOSS ? request.reference().label() : part.label(symbol);
    }
}
