package org.stratawave.internal.modes.guided;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.layered.DepthSolutions;
import org.stratawave.internal.kernel.layered.LayeredMedium;
import org.stratawave.internal.kernel.layered.TaylorCell;
import org.stratawave.internal.kernel.spectral.TaylorExpansion;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * The waves that a medium guides. Without loss they are counted by their zeros, and found by bisection, so none is
 * missed. Then each is followed as the loss is turned on.
 */
public final class GuidedModeSearch {
    private static final int MOST = 5000;
    /** A mode that cannot be followed in steps of this share of the loss has leaked into a half-space. */
    private static final double FINEST_STEP = 1.0 / 4096;
    /** A medium that goes on linearly is cut this many Airy lengths past the last turning line. */
    private static final double PAST_TURNING = 16;

    private final Strata strata;
    private final List<Wall> walls;
    private final LayeredMedium whole;
    private final double lowest;
    private final double highest;
    private final Heights heights;

    public GuidedModeSearch(Background medium) {
        strata = medium.strata();
        walls = medium.slab().walls();
        whole = new LayeredMedium(strata, walls);
        Heights core = whole.strata.core();
        double least = 0, bottom = core.bottom(), top = core.top();
        for (Stratum end :
                whole.strata.all().stream().filter(Stratum::isEndless).toList()) {
            int side = Double.isInfinite(end.top()) ? 1 : -1;
            double edge = side > 0 ? end.bottom() : end.top(),
                    fall = -side * end.slope(edge).re(),
                    squared = end.at(edge).re();
            Require.that(
                    fall >= 0,
                    "k² grows without end " + (side > 0 ? "upwards" : "downwards")
                            + ", so every wave leaks away and none is guided");
            double far = edge
                    + side
                            * (fall > 0
                                    ? Math.max(0, squared) / fall + PAST_TURNING / Math.cbrt(fall)
                                    : 1 / whole.spectralSplit(core).wavenumber);
            least = fall == 0 ? Math.max(least, squared) : least;
            bottom = Math.min(bottom, far);
            top = Math.max(top, far);
        }
        heights = new Heights(bottom, top);
        lowest = least;
        highest = Math.pow(1.3 * whole.spectralSplit(core).wavenumber, 2);
    }

    /** Where the modes are large. Beyond a finite end they decay. */
    public Heights heights() {
        return heights;
    }

    private LayeredMedium withLoss(double share) {
        return new LayeredMedium(
                strata.withLoss(share),
                walls.stream()
                        .map(wall -> wall.lambda() == null
                                ? wall
                                : new Wall(
                                        wall.side(),
                                        wall.height(),
                                        new Complex(
                                                share * wall.lambda().re(),
                                                wall.lambda().im())))
                        .toList());
    }

    private List<TaylorCell> cells(LayeredMedium medium) {
        return medium.strata.between(heights.bottom(), heights.top()).all().stream()
                .flatMap(part -> TaylorCell.of(
                        part,
                        part.samples()
                                        .map(y -> Math.max(
                                                Math.sqrt(Math.max(
                                                        part.at(y).minus(lowest).abs(),
                                                        part.at(y)
                                                                .minus(highest)
                                                                .abs())),
                                                3 * part.variation(y)))
                                        .max()
                                        .orElse(0)
                                * 1.1,
                        TaylorExpansion.RADIANS)
                        .stream())
                .toList();
    }

    /** Each ξ, with the greatest real part first. */
    public List<Complex> wavenumbers() {
        Complex[] squares = lossless();
        boolean lossy = !withLoss(0).equals(whole);
        return Stream.of(lossy ? follow(squares) : squares)
                .filter(Complex::isFinite)
                .map(ComplexMath::sqrt)
                .map(xi -> new Complex(xi.re(), Math.max(0, xi.im()) + 0.0))
                .sorted(Comparator.comparingDouble(xi -> -xi.re()))
                .toList();
    }

    private Complex[] lossless() {
        LayeredMedium medium = withLoss(0);
        List<TaylorCell> cells = cells(medium);
        int count = new Shooting(medium, cells, new Complex[] {Complex.of(lowest + 1e-14 * highest)}).modesAbove[0];
        Require.that(count <= MOST, "the medium guides " + count + " modes, and at most " + MOST + " can be listed");
        Complex[] squares = new Complex[count];
        Arrays.fill(squares, Complex.of((lowest + highest) / 2));
        for (double step = (highest - lowest) / 4; count > 0 && step > 1e-17 * highest; step /= 2) {
            int[] above = new Shooting(medium, cells, squares).modesAbove;
            for (int m = 0; m < count; m++) {
                squares[m] = squares[m].plus(above[m] > m ? step : -step);
            }
        }
        return squares;
    }

    /** A step stands if no mode strays from where it was expected by a good part of the way to its neighbour. */
    private Complex[] follow(Complex[] start) {
        Complex[] squares = start.clone(), drift = new Complex[start.length];
        Arrays.fill(drift, Complex.ZERO);
        for (double share = 0, step = 1.0 / 64; share < 1 && start.length > 0; ) {
            double taken = Math.min(step, 1 - share);
            Complex[] expected = new Complex[start.length];
            Arrays.setAll(expected, m -> squares[m].plus(drift[m].times(taken)));
            Complex[] found = polish(withLoss(share + taken), expected);
            int[] strayed = IntStream.range(0, found.length)
                    .filter(m -> expected[m].isFinite()
                            && !(found[m].minus(expected[m]).abs() <= 0.25 * spacing(expected, m)))
                    .toArray();
            if (strayed.length > 0 && step > FINEST_STEP) {
                step /= 4;
            } else {
                IntStream.of(strayed).forEach(m -> found[m] = Complex.NAN);
                Arrays.setAll(drift, m -> found[m].minus(squares[m]).div(taken));
                System.arraycopy(found, 0, squares, 0, found.length);
                share += taken;
                step *= 2;
            }
        }
        return squares;
    }

    /** Twins in two channels far apart agree to rounding, and it does not matter which is which. */
    private double spacing(Complex[] squares, int mode) {
        return IntStream.range(Math.max(0, mode - 3), Math.min(squares.length, mode + 4))
                .mapToDouble(other -> squares[other].minus(squares[mode]).abs())
                .filter(distance -> distance > 1e-9 * highest)
                .min()
                .orElse(highest);
    }

    /** By the secant method. NaN where that fails. */
    private Complex[] polish(LayeredMedium medium, Complex[] guesses) {
        List<TaylorCell> cells = cells(medium);
        Complex[] last = new Complex[guesses.length], current = guesses.clone();
        Arrays.setAll(last, m -> guesses[m].plus(1e-5 * spacing(guesses, m)));
        Shooting before = new Shooting(medium, cells, last);
        IntPredicate moving = m -> current[m].minus(last[m]).abs() > 1e-14 * highest;
        for (int round = 0; round < 40 && IntStream.range(0, last.length).anyMatch(moving); round++) {
            Shooting now = new Shooting(medium, cells, current);
            for (int m : IntStream.range(0, last.length).filter(moving).toArray()) {
                Complex ratio = before.wronskians[m]
                        .div(now.wronskians[m])
                        .times(Math.scalb(1.0, before.exponents[m] - now.exponents[m]));
                Complex step = now.wronskians[m].abs() == 0
                        ? Complex.ZERO
                        : current[m].minus(last[m]).div(ratio.minus(1));
                last[m] = current[m];
                current[m] = current[m].plus(step);
            }
            before = now;
        }
        return IntStream.range(0, last.length)
                .mapToObj(m -> current[m].minus(last[m]).abs() < 1e-8 * highest ? current[m] : Complex.NAN)
                .toArray(Complex[]::new);
    }

    /** A mode at some heights, with ∫f²/density dy = 1. It is the residue of G's transform, for a source where that is greatest. */
    public List<Complex> shape(Complex xi, double[] ys) {
        DoubleSummaryStatistics asked = DoubleStream.concat(
                        DoubleStream.of(ys), DoubleStream.of(heights.bottom(), heights.top()))
                .summaryStatistics();
        Heights all = whole.within(new Heights(asked.getMin(), asked.getMax()));
        // The mean over two opposite sides of the pole, times the distance from it.
        Complex offset = Complex.of(1e-9 * highest), square = xi.times(xi);
        DepthSolutions depthSolutions = new DepthSolutions(
                whole,
                List.of(ComplexMath.sqrt(square.plus(offset)), ComplexMath.sqrt(square.minus(offset))),
                all,
                all);
        DepthSolutions.Reader lower = depthSolutions.new Reader(1), upper = depthSolutions.new Reader(-1);
        BiFunction<Double, Double, Complex> residue = (first, second) -> {
            DepthSolutions.DepthSample below = lower.at(Math.min(first, second), 0, new DepthSolutions.DepthSample(2));
            DepthSolutions.DepthSample above = upper.at(Math.max(first, second), 0, new DepthSolutions.DepthSample(2));
            IntFunction<Complex> product = m -> below.value
                    .get(m)
                    .times(above.value.get(m))
                    .times(DepthSolutions.power(below.exponents[m] + above.exponents[m]));
            return product.apply(0).minus(product.apply(1)).times(offset).div(2);
        };
        double peak = Collections.max(
                depthSolutions.cells.stream()
                        .map(TaylorCell::bottom)
                        .filter(y -> y >= all.bottom() && y <= all.top())
                        .toList(),
                Comparator.comparingDouble(y -> residue.apply(y, y).abs()));
        Complex atPeak = ComplexMath.sqrt(residue.apply(peak, peak));
        return DoubleStream.of(ys)
                .mapToObj(y -> whole.slab().holds(y) ? residue.apply(y, peak).div(atPeak) : Complex.NAN)
                .toList();
    }

    Description describe() {
        return Description.of("Guides")
                .with("strata", strata)
                .with("walls", walls)
                .with("whole", whole)
                .with("lowest", lowest)
                .with("highest", highest)
                .with("heights", heights);
    }
}
