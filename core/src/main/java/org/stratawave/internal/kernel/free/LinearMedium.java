package org.stratawave.internal.kernel.free;

import java.util.Optional;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.WaveField;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Strata;
import org.stratawave.value.Complex;

/** The unbounded medium whose squared wavenumber is k² = E + g·y. */
public record LinearMedium(double energy, double gradient) implements Background {
    /** Values below e to minus this power, 3e-20, cannot matter in a matrix. */
    static final double NEGLIGIBLE_DECAY = 45;

    /** Values below e to minus this power underflow. */
    private static final double UNDERFLOW = 700;

    /** Waves travel freely from this many Airy lengths before the turning line. */
    private static final double CLEAR_OF_TURNING = 4;

    /** The medium with these strata, if they are linear and have no loss. */
    public static Optional<LinearMedium> of(Strata strata) {
        Complex energy = strata.all().get(0).at(0);
        double gradient = strata.all().get(0).slope(0).re();
        return strata.isLinear() && energy.im() == 0 && (energy.re() != 0 || gradient != 0)
                ? Optional.of(new LinearMedium(energy.re(), gradient))
                : Optional.empty();
    }

    @Override
    public Strata strata() {
        return Strata.linear(Complex.of(energy), gradient);
    }

    @Override
    public double squaredWavenumber(double y) {
        return energy + gradient * y;
    }

    @Override
    public double rate(double firstHeight, double secondHeight) {
        double squared = Math.max(Math.abs(squaredWavenumber(firstHeight)), Math.abs(squaredWavenumber(secondHeight)));
        return Math.max(Math.sqrt(squared), airyScale());
    }

    /** That at the middle; or, if the turning line is near there, that a quarter of the range from it. */
    @Override
    public double typicalWavenumber(double bottom, double top) {
        return Math.sqrt(
                Math.max(Math.abs(squaredWavenumber((bottom + top) / 2)), Math.abs(gradient) * (top - bottom) / 4));
    }

    @Override
    public double travellingHeight(double y) {
        double wanted = CLEAR_OF_TURNING * airyScale() * airyScale();
        return gradient != 0 && squaredWavenumber(y) < wanted ? (wanted - energy) / gradient : y;
    }

    @Override
    public Heights travellingPart(Heights range) {
        if (!(squaredWavenumber(range.bottom()) * squaredWavenumber(range.top()) < 0)) {
            return range;
        }
        double turning = -energy / gradient;
        return gradient > 0 ? new Heights(turning, range.top()) : new Heights(range.bottom(), turning);
    }

    /** The factor ℓ = |g|^(1/3) by which lengths are multiplied to make the gradient 1. */
    public double airyScale() {
        return Math.cbrt(Math.abs(gradient));
    }

    public LinearMedium withEnergy(double other) {
        return new LinearMedium(other, gradient);
    }

    @Override
    public WaveField planeWave(double horizontal) {
        return PlaneWave.of(this, horizontal);
    }

    @Override
    public WaveField planeWaveAtAngle(double radians) {
        return PlaneWave.atAngle(this, radians);
    }

    @Override
    public Green green() {
        return new LinearGreen(this, new TableKernel(this, UNDERFLOW, TableKernel.RayTerms.BOTH), UNDERFLOW);
    }

    @Override
    public LinearGreen truncatedGreen() {
        return new LinearGreen(
                this, new TableKernel(this, NEGLIGIBLE_DECAY, TableKernel.RayTerms.BOTH), NEGLIGIBLE_DECAY);
    }

    /**
     * A fundamental solution without the returning ray, whose phase turns quickly with E. It exists where
     * {@link #raysSeparate}, and serves the matrices of a cavity, which needs no radiation condition.
     */
    public LinearGreen directGreen() {
        return new LinearGreen(
                this, new TableKernel(this, NEGLIGIBLE_DECAY, TableKernel.RayTerms.DIRECT), NEGLIGIBLE_DECAY);
    }

    /** Φ by the paper's own rule, with its spacing h₀. */
    public Green saddleGreen(double spacing) {
        return new LinearGreen(this, new SaddleKernel(this, spacing), UNDERFLOW);
    }

    /** Whether the two rays are distinct for all pairs at most so far apart, between the two heights. */
    public boolean raysSeparate(double bottom, double top, double distance) {
        double least = Math.min(squaredWavenumber(bottom), squaredWavenumber(top));
        return least - Math.abs(gradient) * distance / 2 > 1.01 * Carrier.CLEAR * airyScale() * airyScale();
    }
}
