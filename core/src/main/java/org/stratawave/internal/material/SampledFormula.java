package org.stratawave.internal.material;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * A user's function of x and y, which one thread at a time calls. Some of its first values are kept, to tell it from itself after a variable that it uses has
 * changed.
 */
public record SampledFormula(BiFunction<Double, Double, Complex> formula, List<Point> places, List<String> samples)
        implements Variation {
    /** Until the body is known, the places are on a spiral that covers every scale from 1e-9 to 1e6. */
    private static final List<Point> SPIRAL = IntStream.rangeClosed(-180, 120)
            .mapToObj(j -> new Point(Math.cos(2.4 * j), Math.sin(2.4 * j)).times(Math.pow(10, j / 20.0)))
            .toList();

    /** One of the solver's own is left as it is. */
    public static Variation of(BiFunction<Double, Double, Complex> formula) {
        return formula instanceof Variation own ? own : new SampledFormula(formula, SPIRAL, samples(formula, SPIRAL));
    }

    @Override
    public Variation sampledAt(List<Point> others) {
        requireUnchanged();
        return new SampledFormula(formula, others, samples(formula, others));
    }

    private static List<String> samples(BiFunction<Double, Double, Complex> formula, List<Point> places) {
        synchronized (formula) {
            return places.stream()
                    .map(place -> sample(() -> formula.apply(place.x(), place.y())))
                    .toList();
        }
    }

    /** A value, to the digits on which machines agree. It is empty if there is none, since a formula need not hold everywhere. */
    public static String sample(Supplier<Complex> formula) {
        try {
            Complex value = formula.get();
            return (float) value.re() + " " + (float) value.im();
        } catch (CancellationException interrupt) {
            throw interrupt;
        } catch (RuntimeException undefined) {
            return "";
        }
    }

    @Override
    public Complex at(double x, double y) {
        synchronized (formula) {
            return formula.apply(x, y);
        }
    }

    @Override
    public void requireUnchanged() {
        Require.that(
                samples(formula, places).equals(samples),
                "the formula of a graded body uses a variable that has changed since it was given: give it a copy of its own");
    }

    Description describe() {
        return Description.of("SampledFormula").with("formula", formula).with("samples", samples);
    }
}
