package org.stratawave;

import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.material.ReflectionFit;
import org.stratawave.internal.material.SampledFormula;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** What the total field u does at a body or a wall. The normal n points into the waves. */
public final class Boundary {
    final Condition condition;
    final @Nullable ReflectionFit table;
    private final String name;

    /** Whether the condition says all. If not, it depends on the angle, and holds only on a whole wall. */
    private final boolean local;

    /** Empirical models of porous ground, as fitted to fibrous materials in air. */
    public enum Porous {
        /** M. E. Delany and E. N. Bazley, Applied Acoustics 3 (1970) 105. */
        DELANY_BAZLEY(new Complex(9.08, 11.9), 0.75, 0.73),
        /** Y. Miki, J. Acoust. Soc. Jpn. (E) 11 (1990) 19. It stays physical at lower frequencies. */
        MIKI(new Complex(5.50, 8.43), 0.632, 0.632);

        private final double resistance;
        private final double reactance;
        private final double resistancePower;
        private final double reactancePower;

        Porous(Complex factors, double resistancePower, double reactancePower) {
            resistance = factors.re();
            reactance = factors.im();
            this.resistancePower = resistancePower;
            this.reactancePower = reactancePower;
        }

        /** {@return the normalised impedance Z, at a frequency in hertz and a flow resistivity in Pa·s/m²} */
        public Complex impedance(double frequency, double resistivity) {
            double ratio = Require.positive(resistivity, "the flow resistivity")
                    / (1000 * Require.positive(frequency, "the frequency"));
            return new Complex(
                    1 + resistance * Math.pow(ratio, resistancePower), reactance * Math.pow(ratio, reactancePower));
        }

        Description describe() {
            return Description.ofConstant(name(), "Porous")
                    .with("resistance", resistance)
                    .with("reactance", reactance)
                    .with("resistancePower", resistancePower)
                    .with("reactancePower", reactancePower);
        }
    }

    private Boundary(Condition condition, String name) {
        this(condition, name, true, null);
    }

    private Boundary(Condition condition, String name, boolean local, @Nullable ReflectionFit table) {
        this.local = local;
        this.table = table;
        this.condition = condition;
        this.name = name;
    }

    /** {@return u = 0} */
    public static Boundary soft() {
        return new Boundary(new Condition.Soft(), "soft");
    }

    /** {@return ∂u/∂n = 0} */
    public static Boundary hard() {
        return new Boundary(new Condition.Impedance(Complex.ZERO), "hard");
    }

    /** {@return ∂u/∂n + iλu = 0} It absorbs if λ is positive. */
    public static Boundary impedance(double lambda) {
        return impedance(Complex.of(lambda));
    }

    /** {@return ∂u/∂n + iλu = 0} The real part of λ absorbs, and must not be negative. */
    public static Boundary impedance(Complex lambda) {
        Require.finite(lambda.abs(), "the impedance");
        Require.that(
                lambda.re() >= 0, "an impedance with a negative real part gives out energy, which is not supported");
        return new Boundary(new Condition.Impedance(lambda.plus(Complex.ZERO)), "impedance(" + lambda + ")");
    }

    /** {@return the impedance λ = k/Z, given Z over that of the medium} With exp(−iωt), porous ground has Im Z > 0. */
    public static Boundary normalised(Complex impedance, double wavenumber) {
        Require.that(Require.finite(impedance.abs(), "the impedance") > 0, "an impedance Z of zero is a soft boundary");
        return impedance(
                Complex.of(Require.positive(wavenumber, "the wavenumber")).div(impedance));
    }

    /**
     * {@return a whole ground or surface with a plane wave's reflection coefficient, given the grazing angle in radians} The function is sampled now,
     * and a rational one takes its place: see {@link #getMisfit}. The time factor is exp(−iωt).
     */
    public static Boundary reflecting(DoubleFunction<Complex> coefficient) {
        ReflectionFit fit = ReflectionFit.of(angle -> {
            Complex own = coefficient.apply(angle);
            if (!(own.abs() <= 1.001)) {
                throw new IllegalArgumentException("a reflection coefficient must be at most 1 in size, but is "
                        + own.abs() + " at " + (float) Math.toDegrees(angle) + "°");
            }
            return own;
        });
        return new Boundary(hard().condition, "a table of reflection coefficients", false, fit);
    }

    /** {@return the greatest difference of a {@link #reflecting} wall from the coefficient that it was given} It is zero for any other. */
    public double getMisfit() {
        return table == null ? 0 : table.misfit();
    }

    /** It stands for a solid or a rough interface, which is not a condition that can be given. */
    static Boundary backed(String name) {
        return new Boundary(hard().condition, name, false, null);
    }

    /** For a body or a stretch. */
    Boundary requireLocal() {
        Require.that(local, name + " can only be a whole ground or surface");
        return this;
    }

    /** {@return a condition for each face of a screen} They are named as seen on the way from its first point to its last. */
    public static Boundary faces(Boundary left, Boundary right) {
        return new Boundary(
                new Condition.TwoFaced(right.onWall("a face of a screen"), left.onWall("a face of a screen")),
                "[left: " + left + ", right: " + right + "]");
    }

    /** {@return a uniform inside with this wavenumber} u and ∂u/∂n are continuous. */
    public static Boundary penetrable(double wavenumber) {
        double energy = Require.positive(wavenumber, "the wavenumber inside") * wavenumber;
        return new Boundary(
                new Condition.Penetrable(Complex.of(energy), Condition.Penetrable.Inside.UNIFORM, Complex.ONE),
                "penetrable(wavenumber: " + wavenumber + ")");
    }

    /** {@return a uniform inside with loss, which is a positive imaginary part} In a metal that is the larger part. */
    public static Boundary penetrable(Complex wavenumber) {
        if (wavenumber.im() == 0) {
            return penetrable(wavenumber.re());
        }
        Require.finite(wavenumber.abs(), "the wavenumber inside");
        Require.that(
                wavenumber.im() > 0 && wavenumber.re() >= 0,
                "the wavenumber or index inside, " + wavenumber
                        + ", gives gain: with the time factor exp(−iωt), loss is a positive imaginary part");
        return new Boundary(
                new Condition.Penetrable(
                        wavenumber.times(wavenumber), Condition.Penetrable.Inside.UNIFORM, Complex.ONE),
                "penetrable(wavenumber: " + wavenumber + ")");
    }

    /** {@return an inside whose k² is that outside plus a constant, so as to be this at y = 0} */
    public static Boundary graded(Complex energy) {
        if (energy.im() == 0) {
            return graded(energy.re());
        }
        Require.finite(energy.abs(), "the energy inside");
        Strata.linear(energy, 0).requirePassive();
        return new Boundary(
                new Condition.Penetrable(energy, Condition.Penetrable.Inside.AS_OUTSIDE, Complex.ONE),
                "penetrable(energy: " + energy + ")");
    }

    /** {@return an inside with this E and the gradient of the outside} u and ∂u/∂n are continuous. */
    public static Boundary graded(double energy) {
        Require.finite(energy, "the energy inside");
        return new Boundary(
                new Condition.Penetrable(Complex.of(energy), Condition.Penetrable.Inside.AS_OUTSIDE, Complex.ONE),
                "penetrable(energy: " + energy + ")");
    }

    /**
     * {@return an inside whose k² is a smooth function of the scene's x and y} Loss is a positive imaginary part. The function is called by one thread at a time,
     * whenever the scene is solved, and must always give the same values.
     */
    public static Boundary varying(BiFunction<Double, Double, Complex> squaredWavenumber) {
        return new Boundary(
                new Condition.Penetrable(
                        Complex.ONE,
                        Condition.Penetrable.Inside.UNIFORM,
                        Complex.ONE,
                        SampledFormula.of(squaredWavenumber)),
                "penetrable(k2: graded)");
    }

    /** {@return this penetrable boundary with a density, where that outside is 1 unless a profile says otherwise} u and (∂u/∂n)/density are continuous. */
    public Boundary density(double ratio) {
        if (condition instanceof Condition.Penetrable inside) {
            Require.density(ratio, "the density ratio");
            return new Boundary(
                    new Condition.Penetrable(inside.energy(), inside.inside(), Complex.of(ratio), inside.variation()),
                    name + ", density " + ratio);
        }
        throw new IllegalArgumentException("only a penetrable body has a density");
    }

    /** For a wall or a stretch of one, which is named in the message. */
    Condition.Impenetrable onWall(String wall) {
        if (requireLocal().condition instanceof Condition.Impenetrable face) {
            return face;
        }
        throw new IllegalArgumentException(wall + " must be soft, hard or have an impedance, and cannot "
                + (isPenetrable() ? "be penetrable" : "have two faces"));
    }

    /** The same: its λ, or null if it is soft. */
    @Nullable
    Complex lambda(String wall) {
        return onWall(wall) instanceof Condition.Impedance impedance ? impedance.lambda() : null;
    }

    /** {@return whether waves enter the body} */
    public boolean isPenetrable() {
        return condition instanceof Condition.Penetrable;
    }

    /** Study journals of format 1 hold a hash of this text, so it must never change. */
    String signature() {
        return name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Boundary boundary
                && condition.equals(boundary.condition)
                && local == boundary.local
                && Objects.equals(table, boundary.table);
    }

    @Override
    public int hashCode() {
        return condition.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }

    Description describe() {
        return Description.of("Boundary")
                .with("condition", condition)
                .with("name", name)
                .with("table", table);
    }
}
