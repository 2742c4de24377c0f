package org.stratawave.internal.kernel.wall;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.SpectralBackground;
import org.stratawave.internal.kernel.WaveField;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.kernel.free.PlaneWave;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.material.Wall;
import org.stratawave.value.Complex;

/** The linear medium above a ground, below a surface, or between the two. */
public final class WalledMedium implements SpectralBackground, Reflector {
    /** Gauss's rule integrates waves this many times shorter than those that a panel interpolates. */
    private static final double INTEGRATED = 2.2;
    /** A wave that has decayed by e to this power on its way from a wall needs no resolving. */
    private static final double FADED = 25;
    /** The cosine on the path is up to 90 times the result's usual size. */
    private static final double ROUNDING = 4e-15;

    final LinearMedium linear;
    final ReflectionSplit split;
    private final List<Wall> walls;
    private final Slab slab;
    private @Nullable List<TailSum> tails;

    /** The ground comes first. */
    public WalledMedium(LinearMedium linear, List<Wall> walls) {
        this.linear = linear;
        this.walls = List.copyOf(walls);
        split = ReflectionSplit.of(linear, walls);
        slab = Slab.of(walls, split.wavenumber());
    }

    ReflectionCoefficients reflected(Complex xi) {
        return ReflectionCoefficients.of(linear, walls, xi);
    }

    @Override
    public List<Wall> edges() {
        return walls;
    }

    @Override
    public double wavenumber() {
        return split.wavenumber();
    }

    @Override
    public List<ReflectorNode> nodes(double range, Heights targets, Heights sources) {
        return new ReflectionRule(this, range, targets, sources).nodes();
    }

    @Override
    public Green green() {
        return green(linear.green());
    }

    @Override
    public Green truncatedGreen() {
        return green(linear.truncatedGreen());
    }

    private synchronized Green green(Green direct) {
        if (tails == null) {
            tails = walls.stream()
                    .map(wall -> new TailSum(linear, wall, split, new ReflectionTail(linear, wall, split)))
                    .toList();
        }
        return new WalledGreen(new WalledGreen.LocalGreen(direct, slab(), tails), new LowReflection(this));
    }

    @Override
    public Slab slab() {
        return slab;
    }

    @Override
    public LinearMedium unbounded() {
        return linear;
    }

    @Override
    public double absoluteError() {
        return ROUNDING;
    }

    @Override
    public Strata strata() {
        return linear.strata();
    }

    @Override
    public double squaredWavenumber(double y) {
        return linear.squaredWavenumber(y);
    }

    /** Near a wall the panels' own rule must also integrate the low reflection, and resolve any surface wave. */
    @Override
    public double rate(double firstHeight, double secondHeight) {
        double own = linear.rate(firstHeight, secondHeight), rate = own;
        for (Wall wall : walls) {
            double gap = Math.max(0, Math.min(wall.gap(firstHeight), wall.gap(secondHeight)));
            double guided = ReflectionSplit.pole(linear, wall).re();
            double reflected = split.at() * (1 - split.at() * gap / (2 * FADED));
            rate = Math.max(rate, gap * split.at() < FADED ? (reflected + own) / INTEGRATED : 0);
            rate = Math.max(rate, Math.min(guided, FADED / 4 / gap));
        }
        return rate;
    }

    @Override
    public double typicalWavenumber(double bottom, double top) {
        return linear.typicalWavenumber(bottom, top);
    }

    @Override
    public double travellingHeight(double y) {
        return slab.clearOfWalls(linear.travellingHeight(y), 1.5 / split.wavenumber());
    }

    @Override
    public Heights travellingPart(Heights range) {
        return linear.travellingPart(range);
    }

    @Override
    public WaveField planeWave(double horizontal) {
        return ReflectedWave.of(PlaneWave.of(linear, horizontal), walls);
    }

    @Override
    public WaveField planeWaveAtAngle(double radians) {
        return ReflectedWave.of(PlaneWave.atAngle(linear, radians), walls);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WalledMedium medium && linear.equals(medium.linear) && walls.equals(medium.walls);
    }

    @Override
    public int hashCode() {
        return Objects.hash(linear, walls);
    }
}
