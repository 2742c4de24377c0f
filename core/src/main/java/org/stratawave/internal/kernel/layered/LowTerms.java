package org.stratawave.internal.kernel.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.Semiseparable;
import org.stratawave.internal.kernel.Separable;
import org.stratawave.internal.kernel.spectral.SpectralPath;
import org.stratawave.internal.kernel.spectral.WaveFactors;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.Turns;

/** The part of G below the split, as products of f₋ at the lower point and f₊ at the higher, each times exp(±iξx). */
record LowTerms(SpectralSplit spectralSplit) implements Semiseparable {
    /** Long enough for vector loops, and their factors on a block of rows fit the second-level cache. */
    private static final int NODES = OrderedTerms.MOST / 2;
    /** In radians of the split. The solutions grow by e to this power, which a double can hold beside an exponent's step. */
    private static final double SPAN = 200;

    @Override
    public Green rest() {
        return (pairs, wanted, result) -> {
            result.clear(pairs.size, wanted);
            new EvanescentPairs(spectralSplit, pairs, wanted, result).add();
        };
    }

    @Override
    public double span() {
        return SPAN / spectralSplit.split;
    }

    @Override
    public List<Supplier<OrderedTerms>> between(Envelope targets, Envelope sources) {
        double range = Math.max(targets.getMaxX() - sources.getMinX(), sources.getMaxX() - targets.getMinX());
        Heights all = new Heights(
                Math.min(targets.getMinY(), sources.getMinY()), Math.max(targets.getMaxY(), sources.getMaxY()));
        List<SpectralPath.SpectralNode> nodes = spectralSplit.path(range, all);
        List<Supplier<OrderedTerms>> groups = new ArrayList<>();
        for (int from = 0; from < nodes.size(); from += NODES) {
            List<SpectralPath.SpectralNode> some = nodes.subList(from, Math.min(nodes.size(), from + NODES));
            groups.add(() -> new TermGroup(
                    some,
                    new DepthSolutions(
                            spectralSplit.medium,
                            some.stream().map(SpectralPath.SpectralNode::xi).toList(),
                            all,
                            all),
                    sources.centre().x));
        }
        return groups;
    }

    private record TermGroup(List<SpectralPath.SpectralNode> nodes, DepthSolutions depthSolutions, double centre)
            implements OrderedTerms {
        @Override
        public int count() {
            return 2 * nodes.size();
        }

        @Override
        public double power(int exponent) {
            return DepthSolutions.power(exponent);
        }

        @Override
        public OrderedFactoring factoring(Separable.Role role, int side) {
            DepthSolutions.Reader upright = depthSolutions.new Reader(-side);
            DepthSolutions.DepthSample sample = new DepthSolutions.DepthSample(nodes.size());
            int size = nodes.size();
            WaveFactors across = new WaveFactors(
                    nodes.stream().map(SpectralPath.SpectralNode::xi).toList(), centre, role);
            Column weights = new Column(size);
            IntStream.range(0, size).forEach(m -> weights.set(m, nodes.get(m).weight()));
            return (point, result) -> {
                upright.at(point.y(), point.yRest(), sample);
                if (role == Separable.Role.SOURCE) {
                    Column.multiply(Turns.PER_RADIAN / sample.density, weights, sample.value, sample.value, size);
                    Column.multiply(Turns.PER_RADIAN / sample.density, weights, sample.slope, sample.slope, size);
                }
                across.moveTo(point);
                across.fill(0, sample.value, sample.slope, result);
                int[] exponents = Arrays.copyOf(sample.exponents, 2 * size);
                System.arraycopy(sample.exponents, 0, exponents, size, size);
                return exponents;
            };
        }
    }
}
