package org.stratawave.internal.incident;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.WaveField;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.kernel.stratified.StackWaves;
import org.stratawave.internal.material.LayerInterface;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * A Gaussian beam whose waist is within a graded medium or along its layers. A sheet of sources across the waist sends it ahead. With the conjugate Green's
 * function the same sheet brings it in from behind, and in the difference of the two the sources cancel. See "Beams" in docs/method/radiation.md.
 */
public record LaunchedBeam(Background medium, Emitter[] ahead, Emitter[] behind) implements WaveField {
    /** The sheet reaches so many waists each way. */
    private static final double REACH = 5.5;

    private static final int MOST_SOURCES = 20_000;

    private static final int STEPS_IN_PANEL = 12;

    /** At some distance along the sheet from its middle. */
    private record SheetNode(double offset, double weight) {}

    /** From afar, if it comes out of a uniform half-space and its waist is not in a graded layer. */
    public static WaveField beam(Background medium, Point centre, double angle, double waist) {
        double sine = Math.sin(angle);
        boolean fromAfar = StackWaves.isUniform(medium)
                || (Math.abs(sine) > 1e-9
                        && medium.strata().stratum(centre.y()).series().size() == 1
                        && StackWaves.halfSpace(medium, sine < 0 ? 1 : -1).isPresent());
        return fromAfar ? new AngularBeam(medium, centre, angle, waist) : of(medium, centre, angle, waist);
    }

    private static LaunchedBeam of(Background medium, Point centre, double angle, double waist) {
        boolean lossless =
                medium.strata().isLossless() && medium.slab().walls().stream().allMatch(Wall::isLossless);
        Require.that(
                lossless,
                "a beam whose waist is in a graded layer, or that comes from no open half-space, needs a medium and walls without loss");
        double squared = medium.squaredWavenumber(centre.y());
        Require.that(squared > 0 && medium.slab().holds(centre.y()), "the waist of a beam must be where waves travel");
        Point along = new Point(Math.cos(angle), Math.sin(angle)), across = new Point(-along.y(), along.x());
        double rise = REACH * waist * Math.abs(across.y());
        // The trapezoidal rule is exact for the product of two waves and the Gaussian, if that has no shorter period
        // than the step.
        double step = 2
                * Math.PI
                / (1.2 * medium.rate(centre.y() - rise, centre.y() + rise)
                        + Math.min(Math.sqrt(squared), 12 / waist)
                        + 4 / waist);
        int count = (int) Math.min(MOST_SOURCES, Math.ceil(REACH * waist / step));
        Require.that(count < MOST_SOURCES, "the beam is too many wavelengths wide");
        List<SheetNode> nodes = rule(medium, centre.y(), across.y(), step, count).stream()
                .filter(node -> medium.slab().holds(centre.y() + across.y() * node.offset))
                .toList();
        List<DoubleDoublePoint> places = nodes.stream()
                .map(node -> DoubleDoublePoint.at(centre.plus(across.times(node.offset))))
                .toList();
        FieldValues free = new AngularBeam(new LinearMedium(squared, 0), centre, angle, waist)
                .at(Targets.at(places, Targets.Quantity.GRADIENT));
        Function<UnaryOperator<Complex>, Emitter[]> sheet = change -> IntStream.range(0, places.size())
                .mapToObj(j -> Emitter.of(
                        places.get(j),
                        along,
                        change.apply(free.along(along, j).times(-nodes.get(j).weight)),
                        change.apply(free.at(j).times(nodes.get(j).weight)),
                        0))
                .toArray(Emitter[]::new);
        return new LaunchedBeam(medium, sheet.apply(UnaryOperator.identity()), sheet.apply(Complex::conjugate));
    }

    /** Along a sheet of so many steps each way. Where a wall or an interface cuts it the trapezoidal rule would not converge, so Gauss's panels end there. */
    private static List<SheetNode> rule(Background medium, double height, double slope, double step, int count) {
        double reach = count * step;
        double[] ends = DoubleStream.concat(
                        DoubleStream.concat(
                                        medium.slab().walls().stream().mapToDouble(Wall::height),
                                        medium.interfaces().stream().mapToDouble(LayerInterface::height))
                                .map(y -> (y - height) / slope)
                                .filter(offset -> Math.abs(offset) < reach),
                        DoubleStream.of(-reach, reach))
                .sorted()
                .distinct()
                .toArray();
        if (ends.length == 2) {
            return IntStream.range(-count, count)
                    .mapToObj(j -> new SheetNode((j + 0.5) * step, step))
                    .toList();
        }
        List<SheetNode> nodes = new ArrayList<>();
        for (int k = 1; k < ends.length; k++) {
            int panels = (int) Math.ceil((ends[k] - ends[k - 1]) / (STEPS_IN_PANEL * step));
            double length = (ends[k] - ends[k - 1]) / panels;
            GaussRule gauss = GaussRule.of(2 * (int) Math.ceil(length / step) + 6);
            for (int j = 0; j < panels * gauss.order; j++) {
                int panel = j / gauss.order, node = j % gauss.order;
                nodes.add(new SheetNode(
                        ends[k - 1] + length * (panel + gauss.nodes[node]), length * gauss.weights[node]));
            }
        }
        return nodes;
    }

    @Override
    public FieldValues at(Targets targets) {
        int[] within = targets.where(i -> medium.slab().holds(targets.point(i).y()));
        FieldValues result = FieldValues.forAll(targets), reversed = FieldValues.forAll(targets);
        medium.green().sum(ahead, targets, within, result);
        medium.green().sum(behind, targets, within, reversed);
        for (Function<FieldValues, double[]> part :
                List.<Function<FieldValues, double[]>>of(FieldValues::value, FieldValues::dx, FieldValues::dy)) {
            double[] sum = part.apply(result), other = part.apply(reversed);
            Arrays.setAll(sum, i -> i % 2 == 0 ? sum[i] - other[i] : sum[i] + other[i]);
        }
        return result;
    }
}
