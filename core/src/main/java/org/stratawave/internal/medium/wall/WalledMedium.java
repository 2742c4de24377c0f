package org.stratawave.internal.medium.wall;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.medium.Background;
import org.stratawave.internal.medium.Evaluator;
import org.stratawave.internal.medium.Green;
import org.stratawave.internal.medium.Heights;
import org.stratawave.internal.medium.Slab;
import org.stratawave.internal.medium.Wall;
import org.stratawave.internal.medium.linear.LinearMedium;
import org.stratawave.internal.medium.linear.PlaneWave;
import org.stratawave.value.Complex;

/** The linear medium above a ground, below a surface, or between the two. */
public final class WalledMedium implements Background {
    /** Gauss's rule integrates waves this many times shorter than those that a panel interpolates. */
    private static final double INTEGRATED = 2.2;
    /** A wave that has decayed by e to this power on its way from a wall needs no resolving. */
    private static final double FADED = 25;
    /** The cosine on the path is up to 90 times the result's usual size. */
    private static final double ROUNDING = 4e-15;

    final LinearMedium linear;
    final Split split;
    private final List<Wall> walls;
    private @Nullable List<TailSum> tails;

    /** The ground comes first. */
    public WalledMedium(LinearMedium linear, List<Wall> walls) {
        this.linear = linear;
        this.walls = List.copyOf(walls);
        split = Split.of(linear, walls);
    }

    Echo echo(Complex xi) {
        return new Echo(linear, walls, xi);
    }

    /** The wavenumber of the slowest wave that leaves a wall steeply; zero if such a wave may turn. */
    double leastRate() {
        return linear.gradient() == 0 ? split.wavenumber() : 0;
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
                    .map(wall -> new TailSum(linear, wall, split, new Tail(linear, wall, split)))
                    .toList();
        }
        return new WalledGreen(new WalledGreen.Local(direct, walls, tails), new LowReflection(this));
    }

    List<Wall> walls() {
        return walls;
    }

    /** The slack is a few hundred roundings of a height or a wavelength. */
    @Override
    public Slab slab() {
        double height = walls.stream()
                .mapToDouble(wall -> Math.abs(wall.height()))
                .max()
                .orElse(0);
        return new Slab(walls, 1e-13 * (height + 10 / split.wavenumber()));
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
    public double squaredWavenumber(double y) {
        return linear.squaredWavenumber(y);
    }

    /** Near a wall the panels' own rule must also integrate the low reflection, and resolve any surface wave. */
    @Override
    public double rate(double firstHeight, double secondHeight) {
        double own = linear.rate(firstHeight, secondHeight), rate = own;
        for (Wall wall : walls) {
            double gap = Math.max(0, Math.min(wall.gap(firstHeight), wall.gap(secondHeight)));
            double guided = Split.pole(linear, wall).re();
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

    /** Between the walls, and a little clear of them. */
    @Override
    public double travellingHeight(double y) {
        double height = linear.travellingHeight(y), clearance = 1.5 / split.wavenumber();
        if (walls.size() == 2) {
            clearance = Math.min(clearance, walls.get(0).gap(walls.get(1).height()) / 3);
        }
        for (Wall wall : walls) {
            height = wall.gap(height) < clearance ? wall.height() + wall.up() * clearance : height;
        }
        return height;
    }

    @Override
    public Heights travellingPart(Heights range) {
        return linear.travellingPart(range);
    }

    @Override
    public Evaluator planeWave(double horizontal) {
        return ReflectedWave.of(PlaneWave.of(linear, horizontal), walls);
    }

    @Override
    public Evaluator planeWaveAtAngle(double radians) {
        return ReflectedWave.of(PlaneWave.atAngle(linear, radians), walls);
    }

    @Override
    public Background withEnergy(double energy) {
        return linear.withEnergy(energy);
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
