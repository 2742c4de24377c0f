package org.stratawave.internal.kernel.stratified;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.depth.CauchyColumns;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.DepthPoint;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.spectral.HorizontalWaves;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.SortedIndices;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * The amplitudes of some sources' waves at some heights. Since the transform of G is f₋ at the lower point times f₊ at the
 * higher, one pass up through the sources and one down serve all the heights. Any thread may use it.
 */
final class VerticalSweep {
    private final DepthEquation equation;
    private final Emitter[] sources;
    private final DoubleDoublePoint[] heights;
    private final int[] order;
    private final DepthPoint[] sourcePoints;
    private final DepthPoint[] targetPoints;
    private final double spacing;
    private final long[] edges;
    private final double accuracy;
    private final boolean withSlopes;

    /** By height and then by side. There are no slopes unless they were asked for. */
    record Amplitudes(NodeBatch nodes, Column[][] values, Column[][] slopes) {}

    /** Takes what the sources below a height give to it, or those above: for each side, a multiple of one solution. */
    @FunctionalInterface
    interface HeightSink {
        void add(int height, Column[] sums, DepthSolutions.DepthSample solution);
    }

    /** The sources ascend, and their x is counted from where the waves' phases are. */
    VerticalSweep(
            DepthEquation equation,
            Emitter[] sources,
            DoubleDoublePoint[] heights,
            double greatest,
            double accuracy,
            boolean withSlopes) {
        this.equation = equation;
        this.sources = sources;
        this.heights = heights;
        this.accuracy = accuracy;
        this.withSlopes = withSlopes;
        order = SortedIndices.of(heights, DoubleDoublePoint.UPWARDS);
        spacing = equation.spacing(
                greatest,
                new Heights(
                        Math.min(sources[0].position().y(), heights[order[0]].y()),
                        Math.max(sources[sources.length - 1].position().y(), heights[order[order.length - 1]].y())));
        sourcePoints = points(sources.length, k -> sources[k].position());
        targetPoints = points(heights.length, k -> heights[order[k]]);
        edges = DepthPoint.edges(sourcePoints, targetPoints);
    }

    /** Points in a row at one height are the same object. */
    private DepthPoint[] points(int count, IntFunction<DoubleDoublePoint> ascending) {
        DepthPoint[] points = new DepthPoint[count];
        Parallel.forRanges("", count, 256, (from, to) -> {
            for (int k = from; k < to; k++) {
                DoubleDoublePoint own = ascending.apply(k);
                boolean same = k > from && DoubleDoublePoint.UPWARDS.compare(own, ascending.apply(k - 1)) == 0;
                points[k] = same ? points[k - 1] : equation.point(own.y(), own.yRest(), spacing, accuracy);
            }
        });
        return points;
    }

    Amplitudes of(NodeBatch nodes, HorizontalWaves waves) {
        int size = nodes.size();
        Amplitudes result =
                new Amplitudes(nodes, new Column[heights.length][], new Column[withSlopes ? heights.length : 0][]);
        Arrays.setAll(result.values, i -> Column.zeros(waves.sides(), size));
        Arrays.setAll(result.slopes, i -> Column.zeros(waves.sides(), size));
        run(nodes, waves, (height, sums, solution) -> {
            for (int side = 0; side < sums.length; side++) {
                result.values[height][side].addProducts(sums[side], solution.value, size);
                if (withSlopes) {
                    result.slopes[height][side].addProducts(sums[side], solution.slope, size);
                }
            }
        });
        return result;
    }

    void run(NodeBatch nodes, HorizontalWaves waves, HeightSink sink) {
        DepthSolutions solutions = nodes.solve(equation, spacing, edges);
        for (int direction = 1; direction >= -1; direction -= 2) {
            new SweepPass(solutions, waves, direction, nodes.weights(), sink).run();
        }
    }

    /** The sums over the sources that have been passed, going up (1) or down (−1). */
    @SuppressWarnings("ReferenceEquality") // The same point, or array of exponents, means that nothing has changed.
    private final class SweepPass {
        private final DepthSolutions.DepthReader reader;
        private final HorizontalWaves waves;
        private final int direction;
        private final Column weights;
        private final HeightSink sink;
        private final int size;
        private final DepthSolutions.DepthSample atSource;
        private final DepthSolutions.DepthSample atTarget;
        private final Column[] phases;
        private final Column[] phaseSlopes;
        private final Column[] sums;

        /** The sums times the weights, and the target's exponents that they are scaled for. Each new source voids them. */
        private final Column[] weighted;

        private int[] weightedFor = {};
        private final Column spare;
        private int[] exponents;
        private @Nullable DepthPoint lastSource;

        /** The x that the phases are for, and whether their slopes are too. */
        private double lastX = Double.NaN;

        private boolean hasSlopes;

        SweepPass(DepthSolutions solutions, HorizontalWaves waves, int direction, Column weights, HeightSink sink) {
            this.waves = waves;
            this.direction = direction;
            this.weights = weights;
            this.sink = sink;
            size = solutions.size;
            reader = solutions.new DepthReader(accuracy);
            atSource = new DepthSolutions.DepthSample(size);
            atTarget = new DepthSolutions.DepthSample(size);
            phases = Column.zeros(waves.sides(), size);
            phaseSlopes = Column.zeros(waves.sides(), size);
            sums = Column.zeros(waves.sides(), size);
            weighted = Column.zeros(waves.sides(), size);
            spare = new Column(size);
            exponents = new int[size];
        }

        void run() {
            for (int k = 0, passed = 0; k < order.length; k++) {
                int rank = direction > 0 ? k : order.length - 1 - k;
                for (; passed < sources.length; passed++) {
                    int next = direction > 0 ? passed : sources.length - 1 - passed;
                    // A source that is level with a target counts as below it.
                    if ((DoubleDoublePoint.UPWARDS.compare(heights[order[rank]], sources[next].position()) >= 0)
                            != (direction > 0)) {
                        break;
                    }
                    addSource(sources[next], sourcePoints[next], passed == 0);
                }
                if (passed > 0) {
                    addToTarget(order[rank], targetPoints[rank]);
                }
            }
            Parallel.stopIfInterrupted();
        }

        private void addSource(Emitter source, DepthPoint point, boolean first) {
            if (point != lastSource) {
                reader.moveTo(point, true);
                reader.read(-direction, atSource);
                lastSource = point;
            }
            if (!first && exponents != atSource.exponents) {
                double[] kept = CauchyColumns.powers(exponents, -1, atSource.exponents);
                Stream.of(sums).forEach(sum -> sum.scale(kept, size));
            }
            exponents = atSource.exponents;
            weightedFor = new int[0];
            Complex inverseDensity = ComplexMath.inverse(point.density),
                    dipole = source.dipole().times(inverseDensity);
            boolean sideways = source.nx() != 0 && (dipole.re() != 0 || dipole.im() != 0);
            double x = source.position().x() + source.position().xRest();
            if (x != lastX || (sideways && !hasSlopes)) {
                waves.atSource(x, phases, sideways ? phaseSlopes : new Column[0]);
                lastX = x;
                hasSlopes = sideways;
            }
            spare.clear(size);
            spare.add(source.charge().times(inverseDensity), atSource.value, size);
            spare.add(dipole.times(source.ny()), atSource.slope, size);
            for (int side = 0; side < sums.length; side++) {
                sums[side].addProducts(spare, phases[side], size);
            }
            if (sideways) {
                spare.clear(size);
                spare.add(dipole.times(source.nx()), atSource.value, size);
                for (int side = 0; side < sums.length; side++) {
                    sums[side].addProducts(spare, phaseSlopes[side], size);
                }
            }
        }

        private void addToTarget(int height, DepthPoint point) {
            reader.moveTo(point, withSlopes);
            reader.read(direction, atTarget);
            if (weightedFor != atTarget.exponents) {
                double[] powers = CauchyColumns.powers(exponents, 1, atTarget.exponents);
                for (int side = 0; side < sums.length; side++) {
                    Column.multiply(sums[side], weights, weighted[side], size);
                    weighted[side].scale(powers, size);
                }
                weightedFor = atTarget.exponents;
            }
            sink.add(height, weighted, atTarget);
        }
    }
}
