package org.stratawave.internal.kernel.free;

import java.util.List;
import org.stratawave.internal.description.Description;
import org.stratawave.value.Complex;

/**
 * The contour of Barnett, Nelson and Mahoney (§4.1) for Φ = (1/4π) ∫ exp iψ(eˢ) ds, with ψ = a/t + bt − t³/12, in
 * units where the gradient is 1. It is the graph s = α + i·height(α).
 */
public final class SaddleContour {
    /** The paper's shifts, which take the contour through the two saddles. */
    private static final double EARLY_SHIFT = Math.tan((Math.PI - 2) * Math.PI / (4 + 2 * Math.PI)) / 2;

    private static final double LATE_SHIFT = Math.tan((Math.PI - 6) * Math.PI / (12 + 2 * Math.PI)) / 4;

    private final double a;
    private final double b;
    private final List<Complex> saddles;
    private final double lowering;

    public SaddleContour(double r, double b) {
        this.a = r * r / 4;
        this.b = b;
        double high = Math.sqrt(Math.abs(b + r / 2)), low = Math.sqrt(Math.abs(b - r / 2));
        double apart;
        if (b >= r / 2) {
            // The printed b − √(b² − a) cancels; t₋ = r/t₊ does not.
            saddles = List.of(Complex.of(Math.log(r / (high + low))), Complex.of(Math.log(high + low)));
            apart = saddles.get(1).re() - saddles.get(0).re();
        } else if (b > -r / 2) {
            saddles = List.of(new Complex(Math.log(r) / 2, -Math.atan2(low, high)));
            apart = -2 * saddles.get(0).im();
        } else {
            saddles = List.of(new Complex(Math.log(r / (high + low)), -Math.PI / 2));
            apart = Math.PI;
        }
        lowering = apart < 0.1 ? Math.min(0.7 * Math.exp(-saddles.get(0).re()), 0.1) : 0;
    }

    /** The saddles in s that shape the contour, from left to right: two in region A, otherwise one. */
    public List<Complex> saddles() {
        return saddles;
    }

    public Complex integrand(Complex s) {
        Complex t = s.exp();
        Complex phase = Complex.of(a).div(t).plus(t.times(t.times(t).div(-12).plus(b)));
        return phase.times(Complex.I).exp();
    }

    /** The width |d²ψ/ds²|^(−1/2) of the integrand at a saddle. */
    double width(Complex saddle) {
        Complex t = saddle.exp();
        return 1
                / Math.sqrt(Complex.of(a)
                        .div(t)
                        .plus(t.times(t.times(t).times(-0.75).plus(b)))
                        .abs());
    }

    /** The point s at the real part α, and ds/dα there. */
    public record Place(Complex s, Complex tangent) {}

    public Place at(double alpha) {
        Complex first = saddles.get(0);
        double x = alpha - first.re();
        double height, slope;
        if (saddles.size() == 2) {
            double u = 2 * (x + EARLY_SHIFT), v = -4 * (alpha - saddles.get(1).re() - LATE_SHIFT);
            double rising = (1 / Math.PI + 0.5) * Math.atan(u) - (Math.PI / 4 - 0.5);
            double falling = (1 / Math.PI + 1.0 / 6) * Math.atan(v) - (Math.PI / 12 - 0.5);
            height = rising * falling;
            slope = (2 / Math.PI + 1) / (1 + u * u) * falling - (4 / Math.PI + 2.0 / 3) / (1 + v * v) * rising;
        } else {
            height = (Math.atan(x) - Math.PI) / 3;
            slope = 1 / (3 + 3 * x * x);
            if (first.im() > -Math.PI / 3) {
                double bump = Math.exp(-x * x);
                slope = slope * (1 - bump) + (height - first.im()) * 2 * x * bump;
                height = first.im() + (height - first.im()) * (1 - bump);
            }
        }
        return new Place(new Complex(alpha, height - lowering), new Complex(1, slope));
    }

    Description describe() {
        return Description.of("SaddleContour")
                .with("a", a)
                .with("b", b)
                .with("saddles", saddles)
                .with("lowering", lowering);
    }
}
