package org.stratawave.internal.kernel.depth;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.material.Backing;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.numerics.special.ScaledJet;
import org.stratawave.internal.run.Memo;
import org.stratawave.value.Complex;

/**
 * The equation density·(f′/density)′ + (k² − ξ²)f = 0 between two terminations. Heights are divided into cells whose
 * thicknesses and edges are multiples of powers of two, and each cell keeps its {@link TransferMatrix}. Beyond a wall a cell
 * changes nothing. See "The depth equation" in docs/method/strata.md. Any thread may use it.
 */
public final class DepthEquation {
    /** A series of θ radians loses e^θ roundings, so tight work has thinner cells. */
    private static final double TIGHT_RADIANS = 3.3;

    private static final double LOOSE_RADIANS = 6.6;
    private static final double TIGHT = 5e-13;

    private static final int MANY_ROWS = 64;

    /** Half-spaces whose k² differ by less than this share have one branch point. */
    private static final double SAME = 1e-13;

    /** Those between the walls. */
    public final Strata strata;

    public final Slab slab;
    public final Termination lower;
    public final Termination upper;

    /** The greatest |k²| in the core, or more if a gradient beyond it sets a finer scale. */
    public final double typicalSquare;

    /** The greatest real part of k in the core. */
    public final double coreWavenumber;

    /** A cell is at most so many radians thick. */
    final double radians;

    /** The errors of the cells add up, so their series are kept almost to rounding. */
    final double accuracy;

    private final @Nullable StratumSeries[] series;
    private final Memo<CellKey, DepthCell> cells = new Memo<>();
    private final Memo<EntryKey, TransferMatrix> entries = new Memo<>();

    /** It is the cell's number that is hashed, since the bits of such round doubles would collide. */
    private record CellKey(long number, int exponent) {}

    private record EntryKey(double edge, double spacing, int stratum) {}

    /** The accuracy is that which is wanted of the Green's function. */
    public DepthEquation(Strata whole, Slab slab, double wanted) {
        this.slab = slab;
        strata = whole.between(slab.heights().bottom(), slab.heights().top());
        radians = isTight(wanted) ? TIGHT_RADIANS : LOOSE_RADIANS;
        accuracy = isTight(wanted) ? 2e-17 : 1e-15;
        series = new StratumSeries[strata.all().size()];
        double[] breaks = DoubleStream.concat(
                        strata.all().stream()
                                .skip(1)
                                .filter(each -> !each.smooth() || !each.isLinear())
                                .mapToDouble(Stratum::bottom),
                        DoubleStream.concat(
                                strata.all().stream()
                                        .filter(each -> !each.isLinear())
                                        .flatMapToDouble(each -> DoubleStream.of(each.bottom(), each.top())),
                                slab.walls().stream().mapToDouble(Wall::height)))
                .sorted()
                .toArray();
        lower = termination(-1, breaks.length == 0 ? strata.core().bottom() : breaks[0], List.of());
        upper = termination(1, breaks.length == 0 ? lower.height() : breaks[breaks.length - 1], lower.branchPoints());
        double gradient = Math.cbrt(strata.endGradient());
        typicalSquare = Math.max(
                strata.greatest(lower.height(), upper.height(), squared -> ComplexMath.modulus(squared)),
                gradient * gradient);
        coreWavenumber = strata.greatest(
                lower.height(),
                upper.height(),
                squared -> ComplexMath.sqrt(squared).re());
    }

    /** Accuracies on the same side of this can share one equation. */
    public static boolean isTight(double wanted) {
        return wanted < TIGHT;
    }

    public boolean isTight() {
        return radians == TIGHT_RADIANS;
    }

    private Termination termination(int side, double height, List<Complex> known) {
        Stratum end = strata.all().get(side < 0 ? 0 : strata.all().size() - 1);
        Wall wall = slab.wall(side < 0 ? Wall.Side.GROUND : Wall.Side.SURFACE);
        if (wall != null) {
            Backing backing = wall.backing();
            return backing == null
                    ? new Termination.AtWall(wall, end.densityAt(wall.height()))
                    : new BackedWall(wall.height(), side, backing);
        } else if (end.series().size() > 1) {
            return new Termination.LinearHalfSpace(height, side, end);
        }
        Complex own = end.at(height);
        return new Termination.UniformHalfSpace(
                height,
                side,
                known.stream()
                        .filter(other -> other.minus(own).abs() <= SAME * own.abs())
                        .findFirst()
                        .orElse(own),
                end.density());
    }

    /** That below (−1) or above (1). */
    public Termination termination(int side) {
        return side < 0 ? lower : upper;
    }

    /** Beyond these heights only the terminations matter. */
    public Heights core() {
        return new Heights(lower.height(), upper.height());
    }

    public List<Complex> branchPoints() {
        return Stream.concat(lower.branchPoints().stream(), upper.branchPoints().stream())
                .distinct()
                .toList();
    }

    /** The ends that do not react locally. */
    public List<BackedWall> backedWalls() {
        return Stream.of(lower, upper)
                .filter(BackedWall.class::isInstance)
                .map(BackedWall.class::cast)
                .toList();
    }

    /** The nearest height between the walls. */
    public double clip(double y) {
        return Math.max(
                strata.all().get(0).bottom(),
                Math.min(strata.all().get(series.length - 1).top(), y));
    }

    /** The greatest |k²| between two heights; or across many rows, a bound on it. */
    public double greatestSquare(Heights heights) {
        double bottom = clip(heights.bottom()), top = clip(heights.top());
        return strata.indexOf(top, 0) - strata.indexOf(bottom, 0) > MANY_ROWS
                ? Math.max(
                        typicalSquare,
                        Math.max(strata.at(bottom).abs(), strata.at(top).abs()))
                : strata.greatest(bottom, top, squared -> ComplexMath.modulus(squared));
    }

    /** The spacing of the edges from which points within some heights are reached, for |ξ| up to some bound. */
    public double spacing(double wavenumber, Heights heights) {
        double first = radians / Math.sqrt(wavenumber * wavenumber + greatestSquare(heights));
        double square = greatestSquare(new Heights(heights.bottom() - first / 2, heights.top() + first / 2));
        return Math.scalb(1.0, Math.getExponent(radians / Math.sqrt(wavenumber * wavenumber + square)));
    }

    /** The same for some ξ. It may be wider, where they are all near the real axis and the waves travel. */
    public double spacing(Column xi, Heights heights) {
        double usual = spacing(xi.largest(), heights),
                bottom = clip(heights.bottom() - usual),
                top = clip(heights.top() + usual);
        Column squares = new Column(xi.size());
        Column.multiply(xi, xi, squares, xi.size());
        DoubleSummaryStatistics re = DoubleStream.of(squares.re()).summaryStatistics();
        double im = Vectors.largestPart(squares.im()),
                farthest =
                        strata.greatest(
                                bottom,
                                top,
                                squared -> Math.hypot(
                                        Math.max(re.getMax() - squared.re(), squared.re() - re.getMin()),
                                        im + Math.abs(squared.im())));
        return farthest * 4 * usual * usual <= radians * radians ? 2 * usual : usual;
    }

    StratumSeries series(int stratum) {
        StratumSeries known = series[stratum];
        if (known == null) {
            known = new StratumSeries(strata.all().get(stratum));
            series[stratum] = known;
        }
        return known;
    }

    TransferMatrix identity(Complex mean, double thickness) {
        return new TransferMatrix(mean, thickness * thickness / (radians * radians));
    }

    DepthCell cell(double given, double thickness) {
        Stratum stratum = strata.stratum(given);
        // All the cells of one thickness within a uniform stratum are alike.
        boolean uniform =
                stratum.series().size() == 1 && given >= stratum.bottom() && given + thickness <= stratum.top();
        double bottom = !uniform
                ? given
                : Double.isFinite(stratum.bottom())
                        ? Math.ceil(stratum.bottom() / thickness) * thickness
                        : Double.isFinite(stratum.top()) ? (Math.floor(stratum.top() / thickness) - 1) * thickness : 0;
        return cells.get(
                new CellKey(Math.round(bottom / thickness), Math.getExponent(thickness)),
                key -> new DepthCell(this, bottom, thickness));
    }

    /** The number of the edge from which a height is reached. */
    public static long edge(double y, double spacing) {
        return (long) Math.rint(y / spacing);
    }

    /** Those from which all some heights are reached. */
    public static long[] edges(Heights heights, double spacing) {
        return LongStream.rangeClosed(edge(heights.bottom(), spacing), edge(heights.top(), spacing))
                .toArray();
    }

    /** The same with one more at each end, for points that are just outside the heights. */
    public static long[] edgesAround(Heights heights, double spacing) {
        return edges(new Heights(heights.bottom() - spacing, heights.top() + spacing), spacing);
    }

    /** Only those from which some single heights are reached, ascending. */
    public static long[] edgesAt(double[] ys, double spacing) {
        return DoubleStream.of(ys)
                .mapToLong(y -> edge(y, spacing))
                .sorted()
                .distinct()
                .toArray();
    }

    /** The way to a height, which is y plus a small rest, from the nearest edge. */
    public DepthPoint point(double y, double rest, double spacing, double wanted) {
        long edge = edge(y, spacing);
        double start = clip(edge * spacing);
        int own = strata.indexOf(y, rest), side = (y - start) + rest >= 0 ? 1 : -1;
        int first = strata.indexOf(start, side * DoubleDoublePoint.LEAN);
        Stratum stratum = strata.all().get(own);
        double from = first == own ? start : side > 0 ? stratum.bottom() : stratum.top();
        TransferMatrix matrix = first == own
                ? identity(stratum.at(y), spacing)
                : entering(start, spacing, first, own).copy();
        matrix.extend(series(own), from, (y - from) + rest, wanted);
        return new DepthPoint(edge, matrix, stratum.densityAt(y));
    }

    /** From an edge to where a stratum starts. Those of all the strata on the way are kept too. */
    private TransferMatrix entering(double start, double spacing, int first, int last) {
        TransferMatrix known = entries.find(new EntryKey(start, spacing, last));
        if (known != null) {
            return known;
        }
        int side = last > first ? 1 : -1, k = last - side;
        while (k != first && (known = entries.find(new EntryKey(start, spacing, k))) == null) {
            k -= side;
        }
        TransferMatrix matrix =
                known != null ? known : identity(strata.all().get(first).at(start), spacing);
        for (; k != last; k += side) {
            Stratum stratum = strata.all().get(k);
            double from = k == first ? start : side > 0 ? stratum.bottom() : stratum.top();
            TransferMatrix next = matrix.copy();
            next.extend(series(k), from, (side > 0 ? stratum.top() : stratum.bottom()) - from, accuracy);
            matrix = entries.get(new EntryKey(start, spacing, k + side), key -> next);
        }
        return matrix;
    }

    /** Carries a value and a flux by a step of either sign through a uniform medium, in which γ = √(ξ² − k²) is the rate. */
    public static ScaledJet acrossUniform(Jet f, Complex rate, Complex density, double step) {
        Complex exponent = rate.times(Math.abs(step)),
                sinh = ComplexMath.scaledSinhc(exponent).times(step);
        Complex cosh = Complex.ONE.minus(sinh.times(rate).times(Math.signum(step)));
        return new ScaledJet(
                new Jet(
                        cosh.times(f.value()).plus(sinh.times(density).times(f.slope())),
                        cosh.times(f.slope())
                                .plus(sinh.times(rate)
                                        .times(rate)
                                        .times(ComplexMath.inverse(density))
                                        .times(f.value()))),
                exponent);
    }
}
