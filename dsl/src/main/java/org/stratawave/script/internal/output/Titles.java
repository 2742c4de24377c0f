package org.stratawave.script.internal.output;

import java.math.BigDecimal;
import java.math.MathContext;
import org.stratawave.Field;
import org.stratawave.Medium;
import org.stratawave.script.internal.columns.LengthUnit;
import org.stratawave.script.internal.setup.Units;

/** The titles that pictures of fields have unless one is given. */
public final class Titles {
    private Titles() {}

    public static String of(String subject, Field field, Units units) {
        Medium medium = field.getProblem().getMedium();

        String detail = switch (units.kind()) {
            case ACOUSTICS -> brief(units.tone()) + " Hz";
            case OPTICS -> "λ = " + brief(units.tone()) + " " + new LengthUnit(units.length()).symbol();
            default ->
                !medium.isLinear()
                        ? (medium.getBreaks().isEmpty() ? "with loss" : "in a profile")
                        : "E = " + brief(medium.getEnergy())
                                + (medium.getGradient() == 1 ? "" : ", g = " + brief(medium.getGradient()));
        };
        Double height = field.getHeight();
        String plane = height != null ? " at y = " + brief(height) : " at z = " + brief(field.getZ());
        return subject
                + (field.getProblem().isInSpace()
                        ? (plane + " " + new LengthUnit(units.length()).symbol()).stripTrailing()
                        : "")
                + ", " + detail;
    }

    public static String brief(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros();
        return (Math.abs(value) < 1e7 && (value == 0 || Math.abs(value) > 1e-4)
                        ? rounded.toPlainString()
                        : rounded.toString().replace('E', 'e'))
                .replace('-', '−');
    }
}
