package org.stratawave.script.internal.output;

import org.stratawave.Problem;
import org.stratawave.internal.description.Description;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.columns.LengthUnit;
import org.stratawave.script.internal.setup.Units;

/** The distance from the source at which transmission loss is zero, in some unit of length or none. */
public record ReferenceDistance(double distance, String unit) {
    /** From the option reference:. Otherwise it is a metre for a point source, and one unit of length for a line source. */
    public static ReferenceDistance of(Options options, Units units, Problem problem) {
        boolean metre = problem.hasPointSources() && !units.length().isEmpty();
        if (options.has("reference")) {
            return new ReferenceDistance(options.number("reference"), units.length());
        }
        return new ReferenceDistance(metre ? 1 / units.metres() : 1, units.length());
    }

    /** What makes the field 1 where the loss is zero. */
    double factor(Problem problem) {
        return 1 / problem.referenceAmplitude(distance);
    }

    public String label() {
        boolean metre = !unit.isEmpty() && Math.abs(distance * Units.metres(unit) - 1) < 1e-12;
        return "transmission loss (dB re "
                + (metre
                        ? "1 m"
                        : unit.isEmpty()
                                ? "distance " + Titles.brief(distance)
                                : Titles.brief(distance) + " " + new LengthUnit(unit).symbol())
                + ")";
    }

    Description describe() {
        return Description.of("Reference").with("distance", distance).with("unit", unit);
    }
}
