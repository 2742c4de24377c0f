package org.stratawave.script.internal.words;

import groovy.lang.Closure;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.jspecify.annotations.Nullable;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.SourceArray;
import org.stratawave.Wave;
import org.stratawave.internal.ocean.BeamPatternFile;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.session.ScriptFiles;
import org.stratawave.script.internal.session.Session;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** The option pattern: of a source, which makes an array of it in the medium as that has been given so far. */
public final class BeamPatternOption {
    private static final double POOR_FIT = 0.05;

    private BeamPatternOption() {}

    public static List<Wave> elements(Session session, Wave centre, Options options) {
        if (!session.setup.medium().isComplete()) {
            throw new IllegalArgumentException(
                    "a pattern needs the wavelength, so give the medium and its walls before this source");
        }
        Point at = Objects.requireNonNull(centre.getPosition());
        Problem landscape = session.setup.landscape();
        Medium local = landscape.mediumAt(at.x());
        double room = Math.min(
                local.getSurfaceHeight() - at.y(),
                at.y() - Math.max(local.getGroundHeight(), landscape.groundLevel(at.x())));
        double length = Math.min(
                2 * room * (1 - 1e-9),
                options.has("length") ? Values.positive(options.number("length"), "length") : Double.POSITIVE_INFINITY);
        SourceArray array = SourceArray.of(
                pattern(session, options.get("pattern")), Math.sqrt(local.squaredWavenumber(at.y())), length);
        List<Wave> elements = array.around(centre);
        if (elements.size() > 1) {
            session.arrayElements.addAll(elements);
        }
        String report = String.format(
                Locale.ROOT,
                "the pattern was fitted to %.2g of its peak, by an upright array of %d sources %.4g apart",
                array.getMisfit(),
                elements.size(),
                array.getSpacing());
        if (array.getMisfit() > POOR_FIT) {
            session.warnOnce(
                    report + ": a sharper pattern needs more room above and below the source, or a higher frequency");
        } else if (elements.size() == 1) {
            session.warnOnce("the pattern is the same at every angle: a formula's is in radians, as in 10.degrees");
        } else {
            session.sayOnce(report);
        }
        return elements;
    }

    private static DoubleFunction<Complex> pattern(Session session, @Nullable Object given) {
        if (given instanceof Closure<?> formula) {
            return angle -> Values.complex(formula.call(angle), "what the pattern gives");
        } else if (given instanceof Map<?, ?> table) {
            return ofLevels(Values.byNumber(
                    table, "each angle of the pattern", level -> Values.number(level, "each level of the pattern")));
        } else if (!Values.isFileName(given)) {
            throw Values.mistake(
                    "pattern", "a formula of the angle, a map of decibels by degrees, or a .sbp file", given);
        }
        String name = String.valueOf(given);
        return ofLevels(BeamPatternFile.levels(new ScriptFiles(session).text(name), name));
    }

    /** In decibels, by degrees above the level. As in the toolbox it is the amplitude that is linear between them. */
    private static DoubleFunction<Complex> ofLevels(Map<Double, Double> levels) {
        double[] angles = Values.numbers(levels.keySet(), "");
        if (angles.length < 2) {
            throw new IllegalArgumentException("a pattern needs two angles or more");
        }
        UnivariateFunction line = new LinearInterpolator()
                .interpolate(
                        angles,
                        levels.values().stream()
                                .mapToDouble(level -> Math.pow(10, level / 20))
                                .toArray());
        return angle ->
                Complex.of(line.value(Math.max(angles[0], Math.min(angles[angles.length - 1], Math.toDegrees(angle)))));
    }
}
