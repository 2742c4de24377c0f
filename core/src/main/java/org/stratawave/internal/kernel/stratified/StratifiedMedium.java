package org.stratawave.internal.kernel.stratified;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.PointGreen;
import org.stratawave.internal.kernel.SpectralBackground;
import org.stratawave.internal.kernel.WaveField;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.kernel.free.PlaneWave;
import org.stratawave.internal.kernel.poles.SlowWaves;
import org.stratawave.internal.kernel.spectral.LowerPoles;
import org.stratawave.internal.material.Backing;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.LayerInterface;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Memo;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** Any strata, between walls or not. It keeps the tables that its Green's functions share. See docs/method/strata.md. */
public final class StratifiedMedium implements SpectralBackground {
    /** A surface wave has decayed by e to this power where it no longer needs resolving. */
    private static final double FADED = 6;

    private final Strata whole;
    private final Strata strata;
    private final Slab slab;
    private final List<LayerInterface> interfaces;

    /** The medium without its walls, if that is linear and has no loss. */
    private final Optional<LinearMedium> linear;

    /** The scale of its waves. */
    private final double wavenumber;

    private final Memo<Boolean, DepthEquation> equations = new Memo<>();
    private final Memo<Double, PathChoice> paths = new Memo<>();
    private final Memo<Double, PairValues> pairValues = new Memo<>();
    private final Memo<Double, PoleCache> poles = new Memo<>();
    private final Memo<MatrixKey, Double> checks = new Memo<>();
    private final Memo<MatrixKey, BlockRules> blockRules = new Memo<>();
    private volatile @Nullable Singularities singularities;
    private volatile double slowestOnWalls;
    private volatile @Nullable ImageSingularities images;

    private record MatrixKey(double level, Heights heights) {}

    /** The ground comes first. */
    public StratifiedMedium(Strata given, List<Wall> walls) {
        Strata snapped = given;
        for (Wall wall : walls) {
            snapped = snapped.snappedTo(wall.height());
        }
        whole = snapped;
        Heights open = new Slab(walls, 0).heights();
        strata = whole.between(open.bottom(), open.top());
        interfaces = strata.interfaces();
        linear = LinearMedium.of(whole);
        wavenumber = linear.isPresent() ? besideWalls(linear.get(), walls) : inCore(walls, open);
        Require.that(wavenumber > 0, "k² is zero everywhere, so there are no waves");
        slab = Slab.of(walls, wavenumber);
    }

    /** Any medium in this form, even one that has a closed form. */
    public static StratifiedMedium of(Background medium) {
        return medium instanceof StratifiedMedium own ? own : new StratifiedMedium(medium.strata(), List.of());
    }

    private static double besideWalls(LinearMedium medium, List<Wall> walls) {
        double square = walls.stream()
                .mapToDouble(wall -> Math.abs(medium.squaredWavenumber(wall.height())))
                .max()
                .orElse(Math.abs(medium.energy()));
        return Math.sqrt(square + 6 * medium.airyScale() * medium.airyScale());
    }

    private double inCore(List<Wall> walls, Heights open) {
        Heights core = strata.core();
        double own = strata.greatest(
                core.bottom(),
                core.top(),
                (stratum, y) -> Math.hypot(Math.sqrt(stratum.at(y).abs()), 2.4 * stratum.variation(y)));
        DoubleSummaryStatistics densities =
                strata.all().stream().mapToDouble(each -> each.density().abs()).summaryStatistics();
        double guided = 0;
        for (Wall wall : walls) {
            double reactance =
                    wall.lambda() == null ? 0 : Math.max(0, -wall.lambda().im());
            guided += reactance
                    * (reactance + 2 / (open.top() - open.bottom()))
                    * Math.min(4, densities.getMax() / densities.getMin());
        }
        return own == 0 ? 0 : Math.sqrt(own * own + guided);
    }

    /** For a Green's function of some accuracy. */
    public DepthEquation equation(double level) {
        return equations.get(DepthEquation.isTight(level), tight -> new DepthEquation(whole, slab, level));
    }

    public PathChoice paths(double level) {
        return paths.get(level, key -> new PathChoice(equation(level), level, () -> singularities(level)));
    }

    /** Two threads may find them, since the search itself runs on all. */
    private Singularities singularities(double level) {
        Singularities known = singularities;
        if (known == null) {
            known = Singularities.of(equation(level));
            singularities = known;
        }
        return known;
    }

    @Override
    public List<Complex> backwardWaves() {
        return paths(GreenAccuracy.FULL).beneath().all().stream()
                .map(LowerPoles.LowerPole::xi)
                .toList();
    }

    PairValues pairValues(double level) {
        return pairValues.get(level, key -> new PairValues(paths(level), this::images));
    }

    BlockRules blockRules(double level, Heights heights) {
        return blockRules.get(
                new MatrixKey(level, heights), key -> new BlockRules(paths(level), poleFinder(level), heights));
    }

    ModalExpansion.PoleFinder poleFinder(double level) {
        return poles.get(level, key -> new PoleCache(equation(level), level));
    }

    /** The real part of ξ beyond which there is no mode. */
    public double slowestWave() {
        return paths(GreenAccuracy.FULL)
                .lastSingularity(equation(GreenAccuracy.FULL).core(), Double.POSITIVE_INFINITY);
    }

    ImageSingularities images() {
        ImageSingularities known = images;
        if (known == null) {
            synchronized (this) {
                known = images != null ? images : new ImageSingularities(interfaces, slab);
                images = known;
            }
        }
        return known;
    }

    @Override
    public Green green() {
        return green(GreenAccuracy.full());
    }

    @Override
    public Green truncatedGreen() {
        return green();
    }

    @Override
    public Green green(GreenAccuracy accuracy) {
        return new StratifiedGreen(this, accuracy, Optional.empty());
    }

    @Override
    public Green greenFrom(Heights sources, GreenAccuracy accuracy) {
        StratifiedGreen green = new StratifiedGreen(this, accuracy, Optional.of(sources));
        accuracy.note(checks.get(new MatrixKey(accuracy.level, sources), key -> green.check(sources)), 1);
        return green;
    }

    @Override
    public PointGreen pointGreen(GreenAccuracy accuracy) {
        return (charges, targets, chosen, result) ->
                FieldSum.add(this, accuracy, SourceGeometry.POINTS, charges, targets, chosen, result);
    }

    @Override
    public Slab slab() {
        return slab;
    }

    @Override
    public List<LayerInterface> interfaces() {
        return interfaces;
    }

    @Override
    public Complex density(double y) {
        return strata.densityAt(y);
    }

    @Override
    public Background unbounded() {
        return slab.walls().isEmpty()
                ? this
                : linear.isPresent() ? linear.get() : new StratifiedMedium(whole, List.of());
    }

    @Override
    public Strata strata() {
        return whole;
    }

    @Override
    public double squaredWavenumber(double y) {
        return linear.isPresent()
                ? linear.get().squaredWavenumber(y)
                : whole.at(y).re();
    }

    @Override
    public double rate(double firstHeight, double secondHeight) {
        double rate = linear.isPresent()
                ? linear.get().rate(firstHeight, secondHeight)
                : whole.greatest(
                        Math.min(firstHeight, secondHeight),
                        Math.max(firstHeight, secondHeight),
                        (stratum, y) -> Math.max(
                                Math.sqrt(ComplexMath.modulus(stratum.at(y))),
                                Math.cbrt(ComplexMath.modulus(stratum.slope(y)))));
        for (Wall wall : slab.walls()) {
            double gap = Math.max(0, Math.min(wall.gap(firstHeight), wall.gap(secondHeight)));
            rate = FADED / gap > rate ? Math.max(rate, Math.min(surfaceWave(wall), FADED / gap)) : rate;
        }
        return Math.max(rate, 1e-3 * wavenumber);
    }

    /** About the greatest wavenumber of the waves that a wall binds. */
    private double surfaceWave(Wall wall) {
        Backing backing = wall.backing();
        if (backing == null || !backing.isSolid()) {
            return wall.lambda() == null ? 0 : -wall.lambda().im();
        } else if (slowestOnWalls == 0) {
            slowestOnWalls = SlowWaves.lastPoleInCore(equation(GreenAccuracy.FULL), PathChoice.MOST_DIGITS);
        }
        return slowestOnWalls;
    }

    @Override
    public double typicalWavenumber(double bottom, double top) {
        return linear.isPresent()
                ? linear.get().typicalWavenumber(bottom, top)
                : Math.max(Math.sqrt(whole.at((bottom + top) / 2).abs()), rate(bottom, top) / 2);
    }

    @Override
    public double travellingHeight(double y) {
        return slab.clearOfWalls(linear.isPresent() ? linear.get().travellingHeight(y) : y, 1.5 / wavenumber);
    }

    @Override
    public Heights travellingPart(Heights range) {
        return linear.isPresent() ? linear.get().travellingPart(range) : range;
    }

    @Override
    public WaveField planeWave(double horizontal) {
        return linear.isPresent() && slab.backed().isEmpty()
                ? ReflectedWave.of(PlaneWave.of(linear.get(), horizontal), slab.walls())
                : SpectralBackground.super.planeWave(horizontal);
    }

    @Override
    public WaveField planeWaveAtAngle(double radians) {
        return linear.isPresent() && slab.backed().isEmpty()
                ? ReflectedWave.of(PlaneWave.atAngle(linear.get(), radians), slab.walls())
                : StackWaves.at(this, radians).field();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StratifiedMedium medium
                && slab.walls().equals(medium.slab.walls())
                && (linear.isPresent() ? linear.equals(medium.linear) : whole.equals(medium.whole));
    }

    @Override
    public int hashCode() {
        return Objects.hash(linear.isPresent() ? linear : whole, slab.walls());
    }
}
