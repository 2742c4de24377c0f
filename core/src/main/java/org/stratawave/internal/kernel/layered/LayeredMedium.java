package org.stratawave.internal.kernel.layered;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.SpectralBackground;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.kernel.free.VerticalWaves;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.LayerInterface;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** Any strata, between walls or not. */
public final class LayeredMedium implements SpectralBackground {
    /** The cosine on the path is up to 90 times the result's usual size. */
    private static final double ROUNDING = 1e-14;
    /** Waves above the split need it to be this many times the rate at which k² varies. */
    private static final double SLOWLY = 6;

    /** Those between the walls. */
    public final Strata strata;

    final ImageSingularities images;
    private final Strata whole;
    private final Slab slab;
    private final List<LayerInterface> interfaces;
    /** It bounds the wavenumber of every wave in the finite strata and along the walls. */
    private final double wavenumber;

    private final transient Map<Integer, SpectralSplit> spectralSplits = new ConcurrentHashMap<>();

    /** The ground comes first. */
    public LayeredMedium(Strata whole, List<Wall> walls) {
        this.whole = whole;
        Heights open = new Slab(walls, 0).heights();
        strata = whole.between(open.bottom(), open.top());
        interfaces = strata.interfaces();
        Heights core = strata.core();
        double own = bound(core.bottom(), core.top());
        Require.that(own > 0, "k² is zero everywhere, so there are no waves");
        double guided = 0;
        for (Wall wall : walls) {
            Complex lambda = wall.lambda();
            double reactance = lambda == null ? 0 : Math.max(0, -lambda.im());
            // A dense layer near the wall can make it seem stiffer.
            guided += reactance * (reactance + 2 / (open.top() - open.bottom())) * contrast();
        }
        wavenumber = Math.sqrt(own * own + guided);
        slab = Slab.of(walls, wavenumber);
        images = new ImageSingularities(interfaces, slab);
    }

    private double contrast() {
        DoubleSummaryStatistics densities =
                strata.all().stream().mapToDouble(Stratum::density).summaryStatistics();
        return Math.min(4, densities.getMax() / densities.getMin());
    }

    private double bound(double bottom, double top) {
        return strata.greatest(
                bottom,
                top,
                (stratum, y) -> Math.hypot(
                        Math.sqrt(stratum.at(y).abs()), SLOWLY / SpectralSplit.MARGIN * stratum.variation(y)));
    }

    /** The steepest gradient with which the medium goes on for ever. */
    double endGradient() {
        return strata.endGradient();
    }

    /** For points within some heights. */
    public SpectralSplit spectralSplit(Heights heights) {
        Heights inside = within(heights);
        double needed = endGradient() == 0 ? wavenumber : Math.max(wavenumber, bound(inside.bottom(), inside.top()));
        // In steps of a quarter octave, so that few are made.
        int level = (int) Math.ceil(4 * Math.log(needed / wavenumber) / Math.log(2));
        return spectralSplits.computeIfAbsent(
                level, key -> new SpectralSplit(this, wavenumber * Math.pow(2, key / 4.0)));
    }

    /** The part of a range that is between the walls. */
    public Heights within(Heights heights) {
        Heights open = slab.heights();
        return new Heights(
                Math.min(open.top(), Math.max(open.bottom(), heights.bottom())),
                Math.max(open.bottom(), Math.min(open.top(), heights.top())));
    }

    /**
     * The value, and the slope over the density, of the wave that leaves upwards (1) or downwards (−1) at a height: on a
     * wall, in an endless stratum, or where it has died away.
     */
    public Jet leaving(Complex xi, double y, int direction) {
        Stratum stratum = strata.all().get(strata.indexOf(y, direction * DoubleDoublePoint.LEAN));
        Wall wall = slab.wall(direction > 0 ? Wall.Side.SURFACE : Wall.Side.GROUND);
        Jet wave;
        if (wall != null && wall.height() == y) {
            wave = wall.allowed();
        } else if (stratum.isEndless() && stratum.series().size() > 1) {
            Complex squared = stratum.at(y);
            wave = new VerticalWaves(
                            new LinearMedium(squared.re(), stratum.slope(y).re()), xi, squared.im(), 0)
                    .amplitude(direction, 0);
        } else {
            wave = new Jet(
                    Complex.ONE,
                    ComplexMath.sqrt(xi.times(xi).minus(stratum.at(y))).times(-direction));
        }
        return wave.chained(Complex.of(1 / stratum.density()));
    }

    @Override
    public Green green() {
        return new LayeredGreen(this, null);
    }

    @Override
    public Green truncatedGreen() {
        return green();
    }

    @Override
    public Optional<Green> greenFrom(Heights sources) {
        Green inLayer = InLayerGreen.around(this, sources);
        return Optional.of(inLayer != null ? inLayer : new LayeredGreen(this, sources));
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
    public double density(double y) {
        return strata.stratum(y).density();
    }

    @Override
    public Background unbounded() {
        return slab.walls().isEmpty() ? this : new LayeredMedium(whole, List.of());
    }

    @Override
    public double absoluteError() {
        return ROUNDING;
    }

    @Override
    public Strata strata() {
        return whole;
    }

    @Override
    public double squaredWavenumber(double y) {
        return whole.at(y).re();
    }

    @Override
    public double rate(double firstHeight, double secondHeight) {
        double rate = whole.greatest(
                Math.min(firstHeight, secondHeight),
                Math.max(firstHeight, secondHeight),
                (stratum, y) -> Math.max(
                        Math.sqrt(stratum.at(y).abs()),
                        Math.cbrt(stratum.slope(y).abs())));
        for (Wall wall : slab.walls()) {
            Complex lambda = wall.lambda();
            double gap = Math.max(0, Math.min(wall.gap(firstHeight), wall.gap(secondHeight)));
            rate = lambda == null ? rate : Math.max(rate, Math.min(-lambda.im(), 6 / gap));
        }
        return Math.max(rate, 1e-3 * wavenumber);
    }

    @Override
    public double typicalWavenumber(double bottom, double top) {
        return Math.max(Math.sqrt(whole.at((bottom + top) / 2).abs()), rate(bottom, top) / 2);
    }

    @Override
    public double travellingHeight(double y) {
        return slab.clearOfWalls(y, 1.5 / wavenumber);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LayeredMedium medium && whole.equals(medium.whole) && slab.equals(medium.slab);
    }

    @Override
    public int hashCode() {
        return Objects.hash(whole, slab);
    }

    Description describe() {
        return Description.of("LayeredMedium")
                .with("strata", strata)
                .with("mirrors", images)
                .with("whole", whole)
                .with("slab", slab)
                .with("seams", interfaces)
                .with("wavenumber", wavenumber);
    }
}
