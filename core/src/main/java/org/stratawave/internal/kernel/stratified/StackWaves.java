package org.stratawave.internal.kernel.stratified;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.SeparableWaves;
import org.stratawave.internal.kernel.WaveField;
import org.stratawave.internal.kernel.depth.CauchyColumns;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.depth.SpectralPoint;
import org.stratawave.internal.kernel.depth.Termination;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * The plane waves that come into a stack of layers from one uniform half-space, each with all that the stack makes of it. Each arrives as
 * exp(ik(x·cos θ + y·sin θ)). See "Plane waves" in docs/method/radiation.md. Any thread may use it.
 */
public final class StackWaves {
    /** A sine of 1e-16 is what an angle of π gives. */
    private static final double LEVEL = 1e-15;

    public final Complex wavenumber;
    private final Column xi;

    /** The γ of exp(γy), which is the arriving wave. */
    private final List<Complex> rates;

    private final int side;
    private final List<SpectralPoint> points;

    /** Null in a uniform medium. */
    private final @Nullable DepthEquation equation;

    /** Each reflected wave, at the half-space's face. */
    private final List<Complex> reflected = new ArrayList<>();

    /** They all come from above (1) or from below (−1). */
    public StackWaves(Background medium, int side, double[] angles) {
        this.side = side;
        wavenumber = ComplexMath.sqrt(halfSpace(medium, side)
                .orElseThrow(() -> new IllegalArgumentException(whyClosed(medium, side)))
                .series()
                .get(0));
        xi = new Column(angles.length);
        IntStream.range(0, angles.length).forEach(m -> xi.set(m, wavenumber.times(Math.cos(angles[m]))));
        rates = DoubleStream.of(angles)
                .mapToObj(angle -> wavenumber.times(new Complex(0, Math.sin(angle))))
                .toList();
        points = SpectralPoint.ofWavenumbers(xi);
        equation = isUniform(medium) ? null : ((StratifiedMedium) medium).equation(GreenAccuracy.FULL);
        if (equation != null) {
            Column atFace = inStack(equation, new double[] {face(equation)})[0][0];
            IntStream.range(0, angles.length)
                    .forEach(m -> reflected.add(
                            atFace.get(m).minus(ComplexMath.exp(rates.get(m).times(face(equation))))));
        }
    }

    /** The waves that travel at one angle. */
    public static StackWaves at(Background medium, double angle) {
        Require.that(
                isUniform(medium) || Math.abs(Math.sin(angle)) > LEVEL,
                "a plane wave cannot travel along the layers: give an angle that points down, or up");
        return new StackWaves(medium, Math.sin(angle) < 0 ? 1 : -1, new double[] {angle});
    }

    public static boolean isUniform(Background medium) {
        return medium.slab().walls().isEmpty()
                && medium.strata().isLinear()
                && medium.strata().endGradient() == 0;
    }

    /** That above (1) or below (−1), if it is uniform and waves travel in it. */
    public static Optional<Stratum> halfSpace(Background medium, int side) {
        List<Stratum> all = medium.strata().all();
        return Optional.of(all.get(side < 0 ? 0 : all.size() - 1))
                .filter(end -> wall(medium, side) == null
                        && end.series().size() == 1
                        && end.series().get(0).re() > 0);
    }

    private static @Nullable Wall wall(Background medium, int side) {
        return medium.slab().wall(side < 0 ? Wall.Side.GROUND : Wall.Side.SURFACE);
    }

    private static String whyClosed(Background medium, int side) {
        Wall wall = wall(medium, side);
        List<Stratum> all = medium.strata().all();
        if (medium.slab().walls().size() == 2) {
            return "no plane wave can come into a duct: use a source";
        }
        return "at this angle a plane wave comes from " + (side < 0 ? "below" : "above") + ", where "
                + (wall != null
                        ? wall.noun() + " is"
                        : all.get(side < 0 ? 0 : all.size() - 1).series().size() > 1
                                ? "the medium has a gradient without end"
                                : "no wave travels")
                + ": an angle that points down is negative";
    }

    /** Just within the half-space. */
    private double face(DepthEquation own) {
        double y = own.termination(side).height();
        return side > 0 ? y : DoubleDoublePoint.justBelow(y);
    }

    public SeparableWaves waves() {
        return new SeparableWaves(xi, this::shapes);
    }

    /** The one wave, or the sum of all. */
    public WaveField field() {
        Column ones = new Column(xi.size());
        Arrays.fill(ones.re(), 1);
        return targets -> waves().sum(ones, targets);
    }

    /** The amplitude of the reflected plane wave, whose phase is zero at the origin. */
    public Complex reflection(int wave) {
        return equation == null
                ? Complex.ZERO
                : reflected.get(wave).times(ComplexMath.exp(rates.get(wave).times(face(equation))));
    }

    /** Each wave's value and slope just within the other half-space, or on the wall there. */
    public Column[] atFarFace() {
        return shapes(new double[] {farFace()})[0];
    }

    public double farFace() {
        return equation == null
                ? 0
                : equation.clip(
                        side > 0 ? DoubleDoublePoint.justBelow(equation.lower.height()) : equation.upper.height());
    }

    /** The height from which its reflections seem to come. */
    public double nearFace() {
        return equation == null ? 0 : face(equation);
    }

    private Column[][] shapes(double[] ys) {
        DepthEquation own = equation;
        DoublePredicate within = y -> own != null && side * (y - face(own)) < 0;
        double[] inner = DoubleStream.of(ys).filter(within).toArray();
        Column[][] solved = own == null || inner.length == 0 ? new Column[0][] : inStack(own, inner);
        return DoubleStream.of(ys)
                .mapToObj(y -> within.test(y) ? solved[Arrays.binarySearch(inner, y)] : inHalfSpace(y))
                .toArray(Column[][]::new);
    }

    private Column[] inHalfSpace(double y) {
        Column[] shape = Column.zeros(2, xi.size());
        for (int m = 0; m < xi.size(); m++) {
            Complex rate = rates.get(m), arriving = ComplexMath.exp(rate.times(y));
            Complex leaving = equation == null
                    ? Complex.ZERO
                    : reflected.get(m).times(ComplexMath.exp(rate.times(face(equation) - y)));
            shape[0].set(m, arriving.plus(leaving));
            shape[1].set(m, arriving.minus(leaving).times(rate));
        }
        return shape;
    }

    /** The solution that meets the far end, scaled so that what arrives at the face is the plane wave. */
    private Column[][] inStack(DepthEquation own, double[] given) {
        double[] ys = DoubleStream.concat(DoubleStream.of(given).map(own::clip), DoubleStream.of(face(own)))
                .toArray();
        DoubleSummaryStatistics all = DoubleStream.of(ys).summaryStatistics();
        double spacing = own.spacing(wavenumber.abs(), new Heights(all.getMin(), all.getMax()));
        long[] edges = DepthEquation.edgesAt(ys, spacing);
        DepthSolutions.DepthReader reader = new DepthSolutions(
                        own,
                        points,
                        Termination.Branch.PHYSICAL,
                        Collections.nCopies(xi.size(), Complex.ZERO),
                        spacing,
                        edges)
                .exactReader();
        DepthSolutions.DepthSample[] samples = new DepthSolutions.DepthSample[ys.length];
        for (int i = 0; i < ys.length; i++) {
            reader.moveTo(ys[i], 0);
            samples[i] = reader.read(-side);
        }
        DepthSolutions.DepthSample atFace = samples[given.length];
        Column[][] shapes = new Column[given.length][];
        Arrays.setAll(shapes, i -> new Column[] {samples[i].value, samples[i].slope});
        for (int m = 0; m < xi.size(); m++) {
            Complex rate = rates.get(m),
                    arriving = atFace.value.get(m).times(rate).plus(atFace.slope.get(m));
            Complex scale =
                    ComplexMath.exp(rate.times(face(own))).times(rate).times(2).div(arriving);
            for (int i = 0; i < given.length; i++) {
                Complex factor = scale.times(CauchyColumns.power(samples[i].exponents[m] - atFace.exponents[m]));
                shapes[i][0].set(m, shapes[i][0].get(m).times(factor));
                shapes[i][1].set(m, shapes[i][1].get(m).times(factor));
            }
        }
        return shapes;
    }
}
