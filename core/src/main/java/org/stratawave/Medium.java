package org.stratawave;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.medium.Background;
import org.stratawave.internal.medium.linear.LinearMedium;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** An unbounded medium whose squared wavenumber is k² = E + g·y. Lengths are in any one unit. */
public final class Medium {
    /** The reduced Planck constant in J·s. */
    private static final double HBAR = 6.62607015e-34 / (2 * Math.PI);

    final LinearMedium linear;

    private Medium(LinearMedium linear) {
        this.linear = linear;
    }

    Background background() {
        return linear;
    }

    /** {@return the paper's medium, whose gradient is 1} */
    public static Medium of(double energy) {
        return of(energy, 1);
    }

    /** {@return the medium k² = energy + gradient·y} A gradient of zero is uniform, and then E must not be zero. */
    public static Medium of(double energy, double gradient) {
        LinearMedium linear =
                new LinearMedium(Require.finite(energy, "the energy"), Require.finite(gradient, "the gradient") + 0.0);
        Require.that(energy != 0 || gradient != 0, "the energy and the gradient are both zero, so there are no waves");
        Require.that(
                gradient == 0 || Math.abs(energy) < 1e19 * linear.airyScale() * linear.airyScale(),
                "the gradient is too weak beside the energy to have any effect: set it to zero");
        return new Medium(linear);
    }

    /**
     * {@return the medium for sound of a frequency, given its speed at two heights} It is 1/c², not c, that is linear
     * in y, and there is no ground or sea surface. A depth d is the height −d.
     */
    public static Medium acoustic(
            double frequency, double firstHeight, double firstSpeed, double secondHeight, double secondSpeed) {
        double omega = 2 * Math.PI * Require.positive(frequency, "the frequency");
        return through(
                firstHeight, omega / Require.positive(firstSpeed, "the sound speed"),
                secondHeight, omega / Require.positive(secondSpeed, "the sound speed"));
    }

    /**
     * {@return the medium for light of a vacuum wavelength, given the refractive index at two heights} The square of
     * the index is linear in y, and u is the electric field normal to the plane.
     */
    public static Medium optical(
            double wavelength, double firstHeight, double firstIndex, double secondHeight, double secondIndex) {
        double vacuum = 2 * Math.PI / Require.positive(wavelength, "the wavelength");
        return through(
                firstHeight, vacuum * Require.positive(firstIndex, "the refractive index"),
                secondHeight, vacuum * Require.positive(secondIndex, "the refractive index"));
    }

    /**
     * {@return the medium of Schrödinger's equation for a particle under a constant force}
     *
     * @param mass in kilograms
     * @param force in newtons, upwards; so a weight is negative
     * @param energy the kinetic energy at y = 0, in joules
     * @param metresPerUnit the unit of length, such as 1e-6 for micrometres
     */
    public static Medium quantum(double mass, double force, double energy, double metresPerUnit) {
        double unit = Require.positive(metresPerUnit, "the unit of length");
        double factor = 2 * Require.positive(mass, "the mass") * (unit / HBAR) * (unit / HBAR);
        return of(factor * Require.finite(energy, "the energy"), factor * Require.finite(force, "the force") * unit);
    }

    private static Medium through(double firstHeight, double first, double secondHeight, double second) {
        double rise = Require.finite(secondHeight, "a height") - Require.finite(firstHeight, "a height");
        Require.that(rise != 0, "the two heights must differ");
        double gradient = (second - first) * (second + first) / rise;
        return of(first * first - gradient * firstHeight, gradient);
    }

    /** {@return E} */
    public double getEnergy() {
        return linear.energy();
    }

    /** {@return g} */
    public double getGradient() {
        return linear.gradient();
    }

    /** {@return k² at a height} Waves travel where it is positive. */
    public double squaredWavenumber(double y) {
        return linear.squaredWavenumber(y);
    }

    /** {@return Φ and its derivatives at a target, for a source} */
    public Phi phi(double x, double y, double sourceX, double sourceY) {
        return phi(new double[] {x}, new double[] {y}, new double[] {sourceX}, new double[] {sourceY})
                .get(0);
    }

    /** {@return Φ and its derivatives for many pairs} They are computed before it returns, on all threads. */
    public List<Phi> phi(double[] xs, double[] ys, double[] sourceXs, double[] sourceYs) {
        return PhiList.of(background().green(), xs, ys, sourceXs, sourceYs);
    }

    /**
     * {@return the transmission loss −20·log₁₀(|u|/u₀), in decibels} The source is a line source of amplitude 1, and u₀
     * is its field one unit of length away, in a uniform medium with the wavenumber at its height.
     */
    public double transmissionLoss(Complex u, double sourceHeight) {
        Require.that(squaredWavenumber(sourceHeight) > 0, "transmission loss needs a source where waves travel");
        return -20
                * Math.log10(u.abs()
                        / of(squaredWavenumber(sourceHeight), 0)
                                .phi(1, 0, 0, 0)
                                .value()
                                .abs());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Medium medium && linear.equals(medium.linear);
    }

    @Override
    public int hashCode() {
        return linear.hashCode();
    }

    @Override
    public String toString() {
        return "energy " + getEnergy() + ", gradient " + getGradient();
    }
}
