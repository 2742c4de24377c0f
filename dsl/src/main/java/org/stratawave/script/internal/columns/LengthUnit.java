package org.stratawave.script.internal.columns;

import java.util.HashMap;
import java.util.Map;
import org.stratawave.script.internal.file.SourceFile;

/** A unit of length, by its name in lower case. That is empty if none was named. */
public record LengthUnit(String name) {
    public static final LengthUnit NONE = new LengthUnit("");

    private static final Map<String, Double> METRES = new HashMap<>();

    static {
        add(1e3, "km kilometre kilometres kilometer kilometers");
        add(1, "m metre metres meter meters");
        add(1e-2, "cm centimetre centimetres centimeter centimeters");
        add(1e-3, "mm millimetre millimetres millimeter millimeters");
        add(1e-6, "um µm μm micron microns micrometre micrometres micrometer micrometers");
        add(1e-9, "nm nanometre nanometres nanometer nanometers");
        add(1852, "nmi nauticalmile nauticalmiles");
        add(1609.344, "mi mile miles");
        add(1.8288, "ftm fm fathom fathoms");
        add(0.9144, "yd yds yard yards");
        add(914.4, "kyd");
        add(0.3048, "ft foot feet");
        add(0.0254, "in inch inches");
    }

    private static void add(double metres, String names) {
        for (String name : names.split(" ", -1)) {
            METRES.put(name, metres);
        }
    }

    /** Zero if it is no known length. */
    public double metres() {
        return METRES.getOrDefault(name, 0.0);
    }

    /** As it is printed. */
    public String symbol() {
        return name.equals("um") ? "µm" : name;
    }

    /** Beside a unit of so many metres. Nobody means nanometres beside metres, but a chart does mean nautical miles. */
    void requireUnambiguous(double other, SourceFile source, int line) {
        if (name.equalsIgnoreCase("nm") && other > 0.1) {
            throw source.error(line, "'nm' may mean nautical miles or nanometres: write nmi, or nanometres");
        }
    }
}
