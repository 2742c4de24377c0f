package org.stratawave.internal.medium;

/** The squared wavenumber k² = E + g·y of the equation (Δ + k²)u = 0. */
public record Profile(double energy, double gradient) {
    /** Values below e to minus this power cannot matter in a matrix. */
    public static final double NEGLIGIBLE_DECAY = 45;

    public double squaredWavenumber(double y) {
        return energy + gradient * y;
    }

    /** The inverse of the shortest length over which waves oscillate or decay at this height. */
    public double rate(double y) {
        return Math.max(Math.sqrt(Math.abs(squaredWavenumber(y))), airyScale());
    }

    /** The factor ℓ = |g|^(1/3) by which lengths are multiplied to make the gradient 1. */
    public double airyScale() {
        return Math.cbrt(Math.abs(gradient));
    }

    /** Φ with small relative error, down to underflow. */
    public Kernel kernel() {
        return new TableKernel(this, 700, true);
    }

    /** Φ with zero for negligible values. */
    public Kernel truncatedKernel() {
        return new TableKernel(this, NEGLIGIBLE_DECAY, true);
    }

    /**
     * A fundamental solution without the returning ray, whose phase turns quickly with E. It exists where
     * {@link #raysSeparate}, and serves inside a cavity, which needs no radiation condition.
     */
    public Kernel directKernel() {
        return new TableKernel(this, NEGLIGIBLE_DECAY, false);
    }

    /** Whether the two rays are distinct for all pairs at most so far apart, between the two heights. */
    public boolean raysSeparate(double bottom, double top, double distance) {
        double least = Math.min(squaredWavenumber(bottom), squaredWavenumber(top));
        return least - Math.abs(gradient) * distance / 2 > 1.01 * Carrier.CLEAR * airyScale() * airyScale();
    }
}
