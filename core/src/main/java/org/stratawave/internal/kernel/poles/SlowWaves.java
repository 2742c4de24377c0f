package org.stratawave.internal.kernel.poles;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.stratawave.internal.kernel.depth.BackedWall;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.SpectralPoint;
import org.stratawave.internal.kernel.depth.Termination;
import org.stratawave.internal.material.Backing;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.value.Complex;

/**
 * Finds how far the poles near the real axis go. With positive densities, passive ends and little loss that is the greatest
 * k. But a reactive wall or a metal carries waves that are slower than any, by no bound that k sets. So their poles are counted,
 * by the winding number of the Wronskian of a few uniform slices. See "Poles" in docs/method/strata.md.
 */
public final class SlowWaves {
    /** Within a slice k² varies by at most this share of the greatest. */
    private static final double EVEN = 0.01;

    /** That moves a pole by less than this ratio. */
    private static final double MARGIN = 1.015;

    /** Loss above this share of k² can move a pole far. */
    private static final double STRONG_LOSS = 0.2;

    /** However far out, a pole within this slope of the real axis counts. */
    private static final double LEAST_SLOPE = 0.15;

    private static final double GREATEST_TURN = 0.7;
    private static final int CLOSING_STEPS = 4;

    /** A closer look is taken if it may shorten the rules by this factor, in so many steps. */
    private static final double WORTHWHILE = 1.5;

    private static final int MOST_STEPS = 3000;

    private record Slice(double thickness, Complex squared, Complex density) {}

    private final DepthEquation equation;
    private final double bottom;
    private final double top;
    private final List<Slice> slices = new ArrayList<>();
    private final List<Termination> ends = new ArrayList<>();
    private final double farthest;

    /** The greatest wavenumber behind any wall that it reaches. The count holds only beyond that. */
    private double inSolids;

    /** The medium between two heights, and uniform beyond them. */
    private SlowWaves(DepthEquation equation, Heights heights, double square) {
        this.equation = equation;
        bottom = equation.clip(heights.bottom());
        top = equation.clip(heights.top());
        double contrast = 1, fastest = Math.sqrt(square);
        Complex start = Complex.ZERO, first = equation.strata.stratum(bottom).density();
        boolean metal = false;
        for (Stratum part : equation.strata.between(bottom, top).all()) {
            double[] ys = part.samples().toArray();
            for (int j = 1; j < ys.length; j++) {
                Complex one = part.at(ys[j - 1]), other = part.at(ys[j]), squared = one.re() > other.re() ? one : other;
                Slice last = slices.isEmpty() ? null : slices.get(slices.size() - 1);
                double thickness = ys[j] - ys[j - 1];
                Complex density = part.densityAt(one.re() > other.re() ? ys[j - 1] : ys[j]);
                if (last != null
                        && last.density.equals(density)
                        && squared.minus(start).abs() < EVEN * square) {
                    slices.set(
                            slices.size() - 1,
                            new Slice(
                                    last.thickness + thickness,
                                    last.squared.re() > squared.re() ? last.squared : squared,
                                    last.density));
                } else {
                    slices.add(new Slice(thickness, squared, density));
                    start = squared;
                }
            }
            contrast = Math.max(
                    contrast,
                    Math.max(
                            part.density().abs() / first.abs(),
                            first.abs() / part.density().abs()));
            metal |= isMetal(part);
        }
        for (Wall wall : equation.slab.walls()) {
            double lambda = wall.lambda() == null ? 0 : wall.lambda().abs();
            fastest += lambda + Math.sqrt(2 * lambda / (top - bottom));
        }
        for (int side = -1; side <= 1; side += 2) {
            Termination end = end(side);
            ends.add(end);
            if (end instanceof BackedWall wall) {
                inSolids = Math.max(inSolids, wall.backing.greatestWavenumber());
                fastest += wall.backing.greatestWavenumber() + wall.backing.finestScale();
            }
        }
        double thinnest = slices.stream().mapToDouble(Slice::thickness).min().orElse(1);
        farthest = 8 * contrast * contrast * (metal ? 100 * fastest + 10 / thinnest : fastest);
    }

    private static boolean isMetal(Stratum stratum) {
        return stratum.density().im() != 0 || stratum.density().re() < 0;
    }

    /** Where poles are sought: to the right of a line that rises from the real axis at 45°, or straight up. */
    public enum Sector {
        WEDGE,
        QUADRANT
    }

    /**
     * The real part of ξ beyond which no pole that matters to some heights is near the real axis.
     *
     * @param least that if there are no slow waves
     * @param above a pole with a greater imaginary part matters only if it is very far out
     * @param digits a wave does not matter where it has decayed by e to this power
     */
    public static double lastPole(
            DepthEquation equation, Heights heights, double least, Sector sector, double above, double digits) {
        if (!mayCarry(equation, sector, least * least)) {
            return least;
        }
        double scale = Math.max(least, 0.1 * Math.sqrt(equation.typicalSquare));
        Heights core = equation.core();
        for (double excess = 0.005 * scale; ; excess = excess < scale ? 4 * excess : 1.5 * excess) {
            double start = least + excess, margin = digits / Math.sqrt(start * start - least * least);
            Heights seen = new Heights(
                    Math.max(heights.bottom() - margin, Math.min(heights.bottom(), core.bottom()) - 1 / start),
                    Math.min(heights.top() + margin, Math.max(heights.top(), core.top()) + 1 / start));
            SlowWaves waves = new SlowWaves(equation, seen, scale * scale);
            if (start <= waves.inSolids) {
                // A solid's own surface waves are a little slower than its shear waves.
                excess = Math.min(excess, (1.12 * waves.inSolids - least) / (excess < scale ? 4 : 1.5));
            } else if (waves.count(start, sector, above) == 0) {
                return MARGIN * waves.lastUndamped(least + 0.005 * scale, start, above);
            }
        }
    }

    /** The last pole on the real axis, or in the wedge above it, that matters anywhere in the core. */
    public static double lastPoleInCore(DepthEquation equation, double digits) {
        return lastPole(equation, equation.core(), equation.coreWavenumber, Sector.WEDGE, 0, digits);
    }

    /** In a thin duct a wall that only absorbs has its pole on the line at 45°. */
    private static boolean mayCarry(DepthEquation equation, Sector sector, double square) {
        return !equation.backedWalls().isEmpty()
                || equation.slab.walls().stream()
                        .anyMatch(wall -> wall.lambda() != null
                                && (wall.lambda().im() < 0
                                        || (sector == Sector.QUADRANT
                                                && wall.lambda().re() > 0)))
                || equation.strata.all().stream()
                        .anyMatch(each -> isMetal(each) || each.series().get(0).im() > STRONG_LOSS * square);
    }

    /** The zeros in a sector that opens to the right from a real ξ. */
    private int count(double start, Sector sector, double above) {
        double turn = 0;
        for (int side = -1; side <= 1; side += 2) {
            Complex from = Complex.of(start), value = wronskian(from);
            for (double along = 0; from.re() < farthest; ) {
                boolean upright = side > 0 && sector == Sector.QUADRANT;
                double next = along + Math.max(1e-3 * start, (upright ? 0.2 : 0.5) * from.im() * side);
                along = upright && along < above ? Math.min(above, next) : next;
                Complex to = new Complex(
                        start + (upright ? Math.max(0, along - above) : along),
                        side * (side < 0 ? along : Math.max(Math.min(along, above), LEAST_SLOPE * along)));
                Complex there = wronskian(to);
                turn -= side * turn(from, value, to, there, 30);
                from = to;
                value = there;
            }
            // Out there the Wronskian is about a power of ξ.
            for (int left = CLOSING_STEPS; left > 0 && from.im() != 0; left--) {
                Complex to = new Complex(from.re(), from.im() * (left - 1) / left), there = wronskian(to);
                turn -= side * turn(from, value, to, there, 30);
                from = to;
                value = there;
            }
            turn -= side
                    * wronskian(Complex.of(Math.max(start, farthest)))
                            .div(value)
                            .arg();
        }
        return (int) Math.rint(turn / (2 * Math.PI));
    }

    /**
     * Where the poles within some distance of the real axis end, given that none is beyond a bound. The shear waves of a soft sediment are slow, and would
     * make every rule long, but far away their loss has ended them.
     */
    private double lastUndamped(double least, double bound, double above) {
        List<Complex> waves = ends.stream()
                .flatMap(end -> end instanceof BackedWall wall ? wall.backing.wavenumbers() : Stream.<Complex>empty())
                .toList();
        // The cut of each wave's square root lies above its own loss, so the strip is clear of those that remain.
        double start = MARGIN
                * waves.stream()
                        .filter(k -> k.im() < 2 * above)
                        .mapToDouble(Complex::re)
                        .reduce(least, Math::max);
        double thickness = ends.stream()
                .flatMap(end ->
                        end instanceof BackedWall wall ? wall.backing.layers() : Stream.<Backing.BackingLayer>empty())
                .mapToDouble(Backing.BackingLayer::thickness)
                .filter(Double::isFinite)
                .sum();
        double step = waves.stream()
                .filter(k -> k.re() > start)
                .mapToDouble(Complex::im)
                .reduce(Math.min(0.05 * start, 0.3 / thickness), Math::min);
        if (waves.isEmpty()
                || !(above > 0 && above < start)
                || bound < WORTHWHILE * start
                || bound - start > MOST_STEPS * step) {
            return bound;
        }
        // From the far end, one rectangle after another, until one has a zero.
        Complex half = new Complex(0, above),
                right = Complex.of(bound),
                high = wronskian(right.plus(half)),
                low = wronskian(right.minus(half));
        double across = turn(right.minus(half), low, right.plus(half), high, 30);
        while (right.re() > start) {
            Complex left = Complex.of(Math.max(start, right.re() - step)),
                    nextHigh = wronskian(left.plus(half)),
                    nextLow = wronskian(left.minus(half));
            double nextAcross = turn(left.minus(half), nextLow, left.plus(half), nextHigh, 30);
            if (Math.abs(across
                            + turn(right.plus(half), high, left.plus(half), nextHigh, 30)
                            - nextAcross
                            + turn(left.minus(half), nextLow, right.minus(half), low, 30))
                    > Math.PI) {
                break;
            }
            right = left;
            high = nextHigh;
            low = nextLow;
            across = nextAcross;
        }
        return Math.min(bound, right.re() + step);
    }

    private double turn(Complex from, Complex first, Complex to, Complex last, int halvings) {
        double turn = last.div(first).arg();
        if (Math.abs(turn) < GREATEST_TURN || halvings == 0) {
            return turn;
        }
        Complex middle = from.plus(to).div(2), value = wronskian(middle);
        return turn(from, first, middle, value, halvings - 1) + turn(middle, value, to, last, halvings - 1);
    }

    /** Less the growth of its exponentials, and times something positive. */
    private Complex wronskian(Complex xi) {
        Complex square = xi.times(xi);
        Jet f = end(square, -1);
        for (Slice slice : slices) {
            Complex rate = ComplexMath.sqrt(square.minus(slice.squared));
            f = DepthEquation.acrossUniform(f, rate, slice.density, slice.thickness)
                    .jet();
            f = f.times(Complex.of(
                    1 / (ComplexMath.modulus(f.value()) + ComplexMath.modulus(f.slope()) / ComplexMath.modulus(xi))));
        }
        return f.wronskian(end(square, 1));
    }

    private Termination end(int side) {
        Termination own = equation.termination(side);
        double y = side < 0 ? bottom : top;
        Slice outermost = slices.get(side < 0 ? 0 : slices.size() - 1);
        if (side * (y - own.height()) < 0 || own instanceof Termination.LinearHalfSpace) {
            return new Termination.UniformHalfSpace(y, side, outermost.squared, outermost.density);
        }
        return own instanceof BackedWall wall ? wall.stepped() : own;
    }

    private Jet end(Complex square, int side) {
        return ends.get((side + 1) / 2)
                .at(
                        SpectralPoint.continued(square, Complex.of(Double.POSITIVE_INFINITY)),
                        side < 0 ? bottom : top,
                        Termination.Branch.PHYSICAL)
                .jet();
    }
}
