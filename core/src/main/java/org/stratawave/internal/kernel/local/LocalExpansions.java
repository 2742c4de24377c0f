package org.stratawave.internal.kernel.local;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.material.LayerInterface;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Memo;

/** The {@link LocalExpansion}s of one medium, to one accuracy. Each is made when it is first needed. Any thread may use it. */
public final class LocalExpansions {
    /** A target may be this share of the radius from an interface that serves as its reference. */
    private static final double FROM_INTERFACE = 0.8;

    /** Where k² vanishes the search starts as if it were this share of its typical size. */
    private static final double LEAST_SQUARE = 0.01;

    /** Enough to reach a layer that is a rounding error thick. */
    private static final int MOST_HALVINGS = 70;

    private record ExpansionKey(double height, boolean smooth, double radius) {}

    private final DepthEquation equation;
    private final double accuracy;
    private final LowMoments low;
    private final Memo<ExpansionKey, Optional<LocalExpansion>> known = new Memo<>();

    /** The heights of the walls and the jumps; and of those with the kinks. */
    private final double[] jumps;

    private final double[] breaks;

    public LocalExpansions(DepthEquation equation, double accuracy, LowMoments low) {
        this.equation = equation;
        this.accuracy = accuracy;
        this.low = low;
        List<LayerInterface> interfaces = equation.strata.interfaces();
        jumps = withWalls(interfaces.stream()
                .filter(each -> each.changesDensity() || each.jump() > accuracy * equation.typicalSquare));
        breaks = withWalls(interfaces.stream());
    }

    private double[] withWalls(Stream<LayerInterface> interfaces) {
        return DoubleStream.concat(
                        interfaces.mapToDouble(LayerInterface::height),
                        equation.slab.walls().stream().mapToDouble(Wall::height))
                .sorted()
                .toArray();
    }

    double clip(double y) {
        return equation.clip(y);
    }

    /** The widest that has a target well inside it. */
    public Optional<LocalExpansion> around(double y) {
        double square = Math.max(ComplexMath.modulus(equation.strata.at(y)), LEAST_SQUARE * equation.typicalSquare);
        LocalScale scale = LocalScale.largest(square, accuracy);
        double jump = nearest(jumps, y), kink = nearest(breaks, y);
        for (int halving = 0;
                halving < MOST_HALVINGS && scale.radius() > 8 * Math.ulp(y);
                halving++, scale = scale.halved()) {
            Optional<LocalExpansion> found = about(Math.rint(y / scale.radius()) * scale.radius(), true, scale);
            for (double height : new double[] {jump, kink}) {
                found = found.isEmpty() && Math.abs(y - height) <= FROM_INTERFACE * scale.radius()
                        ? about(height, false, scale)
                        : found;
            }
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<LocalExpansion> about(double height, boolean smooth, LocalScale scale) {
        return known.get(
                new ExpansionKey(height + 0.0, smooth, scale.radius()),
                key -> LocalExpansion.about(equation, height, smooth, scale, low));
    }

    private static double nearest(double[] heights, double y) {
        int found = Arrays.binarySearch(heights, y), above = found >= 0 ? found : -found - 1;
        double over = above < heights.length ? heights[above] : Double.POSITIVE_INFINITY;
        return above > 0 && y - heights[above - 1] < over - y ? heights[above - 1] : over;
    }
}
