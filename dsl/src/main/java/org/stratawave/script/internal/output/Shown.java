package org.stratawave.script.internal.output;

import java.util.List;
import java.util.Locale;
import org.stratawave.Field;
import org.stratawave.script.internal.picture.Backdrop;
import org.stratawave.script.internal.picture.Part;
import org.stratawave.value.Complex;

/** What a plot shows of a field, and what it calls that. */
record Shown(Request request) {
    String title(String given, Field field) {
        return request.options.has("title")
                ? given
                : Titles.of(
                        subject(field), field, request.session.setup.medium().units());
    }

    private String subject(Field field) {
        if (request.lossPart() != null) {
            return request.lossPart() == Part.INSERTION ? "insertion loss" : "transmission loss";
        }
        return field.getKind() == Field.Kind.MODE
                ? "mode"
                : field.getKind().name().toLowerCase(Locale.ROOT) + " field";
    }

    Part part(String otherwise) {
        return Part.valueOf(request.options
                .choice("part", otherwise, List.of("re", "im", "abs", "phase", "db", "loss"))
                .toUpperCase(Locale.ROOT));
    }

    Complex factor(Part part, Backdrop backdrop) {
        return Complex.of(
                part == Part.LOSS && request.lossPart() == null
                        ? request.reference().factor(backdrop.problem())
                        : 1);
    }

    String label(Part part, String symbol) {
        return part == Part.LOSS ? request.reference().label() : part.label(symbol);
    }
}
