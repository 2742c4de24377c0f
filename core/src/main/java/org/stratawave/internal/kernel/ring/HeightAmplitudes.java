package org.stratawave.internal.kernel.ring;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.depth.CauchyColumns;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.DepthPoint;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.depth.SpectralPoint;
import org.stratawave.internal.kernel.spectral.WavenumberPath;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Parallel;

/** The weighted amplitudes of Jₘ(ξr) that some rings make at some heights, for one batch of ξ. */
final class HeightAmplitudes {
    /** By height, and then by the harmonics that are active. There are no slopes unless they were asked for. */
    final Column[][] values;

    final Column[][] slopes;

    /** As many as there are nodes. */
    final Column ones;

    private final List<RingEmitter> rings;
    private final double[] heights;
    private final WavenumberPath nodes;
    private final int[] active;
    private final DepthPoint[] ringPoints;
    private final DepthPoint[] heightPoints;
    private final DepthSolutions.DepthReader reader;

    /** The rings and the heights ascend, and are all within the span. */
    HeightAmplitudes(
            DepthEquation equation,
            List<RingEmitter> rings,
            double[] heights,
            WavenumberPath nodes,
            Heights span,
            int[] active,
            boolean withSlopes) {
        this.rings = rings;
        this.heights = heights;
        this.nodes = nodes;
        this.active = active;
        int size = nodes.size();
        ones = new Column(size);
        Arrays.fill(ones.re(), 1);
        values = new Column[heights.length][];
        slopes = new Column[withSlopes ? heights.length : 0][];
        Arrays.setAll(values, row -> Column.zeros(active.length, size));
        Arrays.setAll(slopes, row -> Column.zeros(active.length, size));
        double spacing = equation.spacing(nodes.greatest(), span);
        ringPoints = rings.stream()
                .map(ring -> equation.point(ring.position().y(), ring.position().yRest(), spacing, 1e-16))
                .toArray(DepthPoint[]::new);
        heightPoints = DoubleStream.of(heights)
                .mapToObj(y -> equation.point(y, 0, spacing, 1e-16))
                .toArray(DepthPoint[]::new);
        long[] edges = DepthPoint.edges(ringPoints, heightPoints);

        reader = DepthSolutions.physical(equation, SpectralPoint.ofWavenumbers(nodes.xi()), spacing, edges)
                .exactReader();
        pass(1);
        pass(-1);
    }

    /** Gives each height what the rings beneath it radiate (1), or those above (−1). One that is level with it counts as beneath. */
    private void pass(int direction) {
        int size = nodes.size();
        RingMoments moments = new RingMoments(nodes.xi(), rings.get(0).charges().size());
        DepthSolutions.DepthSample sample = new DepthSolutions.DepthSample(size);
        int[] exponents = {};
        for (int k = 0, passed = 0; k < heights.length; k++) {
            int row = direction > 0 ? k : heights.length - 1 - k;
            for (; passed < rings.size(); passed++) {
                int next = direction > 0 ? passed : rings.size() - 1 - passed;
                DoubleDoublePoint position = rings.get(next).position();
                if (((heights[row] - position.y()) - position.yRest() >= 0) != (direction > 0)) {
                    break;
                }
                Parallel.stopIfInterrupted();
                reader.moveTo(ringPoints[next], true);
                reader.read(-direction, sample);
                if (passed > 0 && !Arrays.equals(exponents, sample.exponents)) {
                    double[] kept = CauchyColumns.powers(exponents, -1, sample.exponents);
                    IntStream.of(active).forEach(harmonic -> moments.sums[harmonic].scale(kept, size));
                }
                exponents = sample.exponents;
                moments.add(rings.get(next), sample.value, sample.slope, ComplexMath.inverse(ringPoints[next].density));
            }
            if (passed > 0) {
                reader.moveTo(heightPoints[row], true);
                reader.read(direction, sample);
                double[] powers = CauchyColumns.powers(exponents, 1, sample.exponents);
                add(moments, sample.value, powers, values[row]);
                if (slopes.length > 0) {
                    add(moments, sample.slope, powers, slopes[row]);
                }
            }
        }
    }

    private void add(RingMoments moments, Column solution, double[] powers, Column[] amplitudes) {
        int size = nodes.size();
        Column.multiply(solution, nodes.weights(), solution, size);
        solution.scale(powers, size);
        for (int a = 0; a < active.length; a++) {
            amplitudes[a].addProducts(moments.sums[active[a]], solution, size);
        }
    }
}
