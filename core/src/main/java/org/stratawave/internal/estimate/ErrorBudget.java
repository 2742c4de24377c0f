package org.stratawave.internal.estimate;

import java.util.stream.DoubleStream;
import org.stratawave.internal.run.Require;

/**
 * The error of one solve by its causes, each relative to the largest boundary datum. The computed field solves the
 * differential equation exactly, so every error is a miss of the boundary equations, times what the problem makes of it.
 *
 * @param residual the largest miss between the nodes
 * @param leftover the largest miss at the nodes, which the linear solver left
 * @param rounding that of the matrix, relative to its entries
 * @param size that of the solution, by {@link DensityNorm}
 * @param noise that of the data
 * @param loss what compression costs a product with numbers about 1 in size
 * @param green the error of the Green's functions that are integrals
 */
public record ErrorBudget(
        Amplification gain,
        double residual,
        double leftover,
        double rounding,
        double size,
        double noise,
        double loss,
        double green) {
    /** The check sites see only part of the largest residual. */
    private static final double SAFETY = 3;

    /** Rounding alone makes residuals of up to about this many times its usual size. */
    private static final double PEAK = 3;

    /** A gain or a size above this is named as the reason why rounding matters. */
    private static final double RESONANT = 100;

    /** With a gain above this the error is one mode, whose field may be so many times its density: at the centre of a disc, say. */
    private static final double SHARP = 1000;

    private static final double FOCUS = 12;

    /** A gain above this may be far too high for the residual in hand. */
    private static final double AMPLIFYING = 1.5;

    public ErrorBudget with(Amplification other) {
        return new ErrorBudget(other, residual, leftover, rounding, size, noise, loss, green);
    }

    /** Whether the gain is worth measuring again, with errors like the residual in hand. */
    public boolean mayOverstateGain() {
        return gain.random() > AMPLIFYING && Double.isFinite(total());
    }

    /** What the equations miss everywhere, for all other causes, as a residual that would do as much. */
    public double floorAsResidual() {
        return floor() / perResidual();
    }

    /** The largest miss of the equations, from any cause. */
    public double largestMiss() {
        return Math.max(residual, floorAsResidual());
    }

    /** The misses on some panels, given their residuals, as shares of that. */
    public double[] shares(double[] residuals) {
        return DoubleStream.of(residuals)
                .map(own -> Math.max(own, floorAsResidual()) / largestMiss())
                .toArray();
    }

    /** What a residual of 1 would cause. */
    public double perResidual() {
        return SAFETY * gain.random();
    }

    public double discretisation() {
        return perResidual() * residual;
    }

    /** It is smoother than a residual, and a resonance may focus it, so it counts as the worst shape. */
    public double compression() {
        return Math.max(perResidual(), (gain.coherent() > SHARP ? FOCUS : 2) * gain.coherent()) * loss * size;
    }

    /** It is as smooth as the waves are, so it counts as the worst shape too. */
    public double ofGreen() {
        return gain.coherent() * green * size;
    }

    /** What more nodes would not lessen. */
    double floor() {
        return gain.coherent() * (leftover + rounding * size + noise) + compression() + ofGreen();
    }

    public double total() {
        double total = Math.max(discretisation(), floor());
        return Double.isNaN(total) ? Double.POSITIVE_INFINITY : total;
    }

    /** The error down to which panels are worth dividing. */
    public double attainable() {
        return Math.max(2 * floor(), perResidual() * PEAK * (rounding * size + noise));
    }

    /** Whether the linear solver left more than rounding explains. */
    public boolean leftTooMuch() {
        return leftover > PEAK * PEAK * rounding * size;
    }

    /** The chief reason for the floor. */
    public String floorCause() {
        if (Math.max(gain.coherent(), size) > RESONANT) {
            return "a resonance or a narrow gap amplifies rounding errors " + Require.level(gain.coherent() * size)
                    + " times";
        } else if (ofGreen() > floor() / 2) {
            return "two paths of the Green's function's integral differ by " + Require.level(green);
        } else if (compression() > floor() / 2) {
            return "rounding errors in the compressed matrix set this limit";
        }
        return noise > rounding * size
                ? "noise of " + Require.level(noise) + " in the incident wave or the data sets this limit"
                : "rounding errors set this limit";
    }
}
