package org.stratawave.internal.pulse;

import org.stratawave.value.Complex;

/**
 * The trapezoidal rule on ω = a·log(1 + exp(s/a + iθ)), which leaves 0 at the angle θ and levels out at Im ω = aθ. See "The path of its frequencies" in docs/method/sums.md.
 *
 * @param period 2π over the step in s. A wave that comes so much later is wrapped round, weakened by exp(−aθ·period).
 */
public record FrequencyPath(double scale, double angle, double period) {
    /** A steeper path has its bend too near the map's singularity, and a flatter one has more nodes in it. */
    private static final double ANGLE = 0.5;

    /** The least period, over the time from the signal's onset to the end, for which the bend is resolved. */
    private static final double LEAST_PERIOD = 1.45;

    /** What is wrapped round may take this share of the tolerance. */
    private static final double FOR_WRAPPING = 0.1;

    /** The relative error that the solves can be asked for, once the damping is undone. */
    private static final double ATTAINABLE = 1e-10;

    /** Even where that would allow less, the damping over the whole time is this power of e. */
    private static final double LEAST_DAMPING = 3;

    /** Given the time from the signal's onset to the end. */
    public static FrequencyPath damped(double span, double tolerance) {
        double digits = -Math.log(FOR_WRAPPING * tolerance);
        double period =
                span * Math.max(LEAST_PERIOD, digits / Math.max(LEAST_DAMPING, Math.log(tolerance / ATTAINABLE)));
        return new FrequencyPath(digits / (ANGLE * period), ANGLE, period);
    }

    /** Along the real axis, where only the scene's own loss ends a wave. */
    public static FrequencyPath undamped(double period, double tolerance) {
        return new FrequencyPath(-Math.log(FOR_WRAPPING * tolerance) / (ANGLE * period), 0, period);
    }

    /** With twice the period. Its even nodes are these. */
    public FrequencyPath refined() {
        return new FrequencyPath(scale, angle, 2 * period);
    }

    public double step() {
        return 2 * Math.PI / period;
    }

    /** What is left of a wave that is wrapped round. */
    public double wrapping() {
        return Math.exp(-scale * angle * period);
    }

    /** The number of the first node that is past a frequency in hertz. */
    public int past(double frequency) {
        return (int) Math.min(1e9, frequency * period) + 1;
    }

    public Complex omega(int node) {
        double x = node * step() / scale;
        // By symmetry, so that the exponential is at most 1.
        Complex small = Complex.polar(Math.exp(-Math.abs(x)), x > 0 ? -angle : angle);
        Complex logarithm = new Complex(
                Math.log1p(small.re() * (2 + small.re()) + small.im() * small.im()) / 2,
                Math.atan2(small.im(), 1 + small.re()));
        return logarithm
                .plus(x > 0 ? new Complex(x, angle) : Complex.ZERO)
                .times(scale)
                .plus(Complex.ZERO);
    }

    /** The time series is the real part of the sum of these, times the spectrum and exp(−iωt). */
    public Complex weight(int node) {
        return Complex.of(step() / Math.PI)
                .div(Complex.polar(Math.exp(-node * step() / scale), -angle).plus(1));
    }

    /** What the small arc above ω = 0, which joins the path to its mirror image, gives for 1/ω. The field has such a pole in a hard duct. */
    Complex arc() {
        return new Complex(0, angle / Math.PI - 0.5);
    }
}
