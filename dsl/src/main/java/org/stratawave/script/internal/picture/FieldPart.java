package org.stratawave.script.internal.picture;

import org.stratawave.internal.description.Description;
import org.stratawave.value.Complex;

/** A real quantity to draw of a complex field. */
public enum FieldPart {
    RE("Re %s", ColourMap.DIVERGING),
    IM("Im %s", ColourMap.DIVERGING),
    ABS("|%s|", ColourMap.SEQUENTIAL),
    PHASE("phase of %s (rad)", ColourMap.CYCLIC),
    DB("20 log₁₀|%s| (dB)", ColourMap.SEQUENTIAL),
    LOSS("transmission loss (dB)", ColourMap.SEQUENTIAL),
    INSERTION("insertion loss (dB)", ColourMap.SEQUENTIAL),

    /** A real number of one sign, which need not be near zero. */
    VALUE("%s", ColourMap.SEQUENTIAL);

    final ColourMap map;
    private final String label;

    FieldPart(String label, ColourMap map) {
        this.label = label;
        this.map = map;
    }

    public String label(String symbol) {
        return label.replace("%s", symbol);
    }

    /** Whether it follows each wave, and not only their envelope. */
    public boolean oscillates() {
        return this == RE || this == IM || this == PHASE;
    }

    /** Whether it grows as the field weakens. */
    boolean isLoss() {
        return this == LOSS || this == INSERTION;
    }

    /** For a loss the value must already be divided by what it is measured against. */
    public double of(Complex u) {
        return switch (this) {
            case RE, VALUE -> u.re();
            case IM -> u.im();
            case ABS -> u.abs();
            case PHASE -> u.arg();
            case DB -> 20 * Math.log10(u.abs());
            case LOSS, INSERTION -> -20 * Math.log10(u.abs());
        };
    }

    Description describe() {
        return Description.ofConstant(name(), "Part").with("map", map).with("label", label);
    }
}
