package org.stratawave.script.internal.words;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.constitutive.Air;
import org.stratawave.internal.constitutive.MaterialLaw;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.setup.MaterialOptions;
import org.stratawave.script.internal.setup.Slip;

/** Reads a value, with a warning if it looks as if it had been given in another usual unit. */
public final class UnitWarnings {
    /** In Pa·s/m². Fresh snow has about twice this, and few porous grounds have so many kPa·s/m². */
    private static final double LEAST_RESISTIVITY = 2500;

    /** In metres. A lining in millimetres is seldom under this. */
    private static final double THICKEST = 10;

    private UnitWarnings() {}

    public static MaterialLaw porous(Session session, Options options) {
        MaterialLaw ground = MaterialOptions.porous(options);
        if (options.number("resistivity") < LEAST_RESISTIVITY) {
            session.warnOf(
                    Slip.RESISTIVITY,
                    "the resistivity is less than that of snow: it is in Pa·s/m², so 200 kPa·s/m² is 2e5");
        }
        double metres = session.setup.medium().units().metres();
        if (options.number("thickness", 0) * (metres == 0 ? 1 : metres) >= THICKEST) {
            session.warnOf(
                    Slip.LINING,
                    "the layer is " + (int) THICKEST
                            + " m thick or more: thickness: is in the script's unit of length, so 80 mm is 0.08 m");
        }
        return ground;
    }

    public static Air air(Session session, Options options) {
        Air air = MaterialOptions.air(options);
        if (air.humidity() > 0 && air.humidity() < 1) {
            session.warnOf(Slip.HUMIDITY, "the humidity is under 1%: it is in per cent, as in humidity: 70");
        }
        return air;
    }

    /** It gives the options back. More than a turn, in whole or half units, is hardly in radians. */
    public static Options withAngle(Session session, Options options, String key) {
        double angle = options.has(key) ? options.number(key) : 0;
        if (Math.abs(angle) > 2 * Math.PI && 2 * angle == Math.rint(2 * angle)) {
            String text = BigDecimal.valueOf(angle).stripTrailingZeros().toPlainString();
            session.warnOf(
                    Slip.ANGLE,
                    key + ": is in radians, and " + text + " is more than a turn: for degrees write " + text
                            + ".degrees");
        }
        return options;
    }

    /** One angle or a list of them, for a word. */
    static double[] angles(Session session, @Nullable Object given, String word) {
        double[] angles = Values.oneOrMore(given, "the angle", "the angles");
        DoubleStream.of(angles)
                .filter(angle -> Math.abs(angle) > 2 * Math.PI + 1e-9 && angle == Math.rint(angle))
                .findFirst()
                .ifPresent(angle -> session.warnOnce(word + " takes radians, but was given " + (long) angle
                        + ": for degrees write " + (long) angle + ".degrees"));
        return angles;
    }
}
