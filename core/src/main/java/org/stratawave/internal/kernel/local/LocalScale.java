package org.stratawave.internal.kernel.local;

/**
 * The size of some local expansions, and their accuracy.
 *
 * @param radius a power of two. Both points are within it of the reference height, and of each other in x.
 */
public record LocalScale(double radius, double accuracy) {
    /** The split times the radius. The terms of an expansion cancel more as this grows. */
    private static final double RADIANS = 4.2;

    private static final double TIGHT_RADIANS = 2.6;

    /** The singularities of the transform must be this many times nearer 0 than the split is. */
    public static final double MARGIN = 1.9;

    /** No radius is more radians of the local wave. Beyond that the polynomials would often be too short. */
    public static final double MOST_RADIANS = 1.6;

    /** The largest that could serve where |k²| has some value. */
    public static LocalScale largest(double square, double accuracy) {
        double radius = Math.min(MOST_RADIANS, new LocalScale(1, accuracy).split() / MARGIN) / Math.sqrt(square);
        return new LocalScale(Math.scalb(1.0, Math.getExponent(radius)), accuracy);
    }

    /** The ξ from which on the transform is its asymptotic series. */
    public double split() {
        return (isTight() ? TIGHT_RADIANS : RADIANS) / radius;
    }

    private boolean isTight() {
        return accuracy < 3e-13;
    }

    double digits() {
        return -Math.log(accuracy);
    }

    /** The total degree of the polynomials. */
    int degree() {
        return 2 * (int) Math.ceil((0.6 * digits() + (isTight() ? 8 : 12)) / 2);
    }

    /** The terms of the series in 1/ξ. */
    int orders() {
        return Math.max(degree() + 2, (int) (digits() / Math.log(MARGIN)) + 3);
    }

    LocalScale halved() {
        return new LocalScale(radius / 2, accuracy);
    }
}
