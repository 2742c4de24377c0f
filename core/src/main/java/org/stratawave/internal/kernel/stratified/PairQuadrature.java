package org.stratawave.internal.kernel.stratified;

import java.util.List;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.kernel.depth.CauchyColumns;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.spectral.PlanePhases;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.SortedIndices;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/** Sums some nodes of a rule for some pairs. One thread uses it. */
final class PairQuadrature {

    private final ShortRule.SolvedBand band;

    private final int size;
    private final DepthSolutions.DepthReader reader;
    private final PlanePhases phases;
    private final Column[] waves;
    private final Column[] slopes;
    private final Column product;
    private final double[] powers;
    private int[] targetExponents = {};
    private int[] sourceExponents = {};
    private boolean scaled;

    /** f₋ and f₊ at one point. */
    private record BothSolutions(DepthSolutions.DepthSample lower, DepthSolutions.DepthSample upper, Complex density) {}

    PairQuadrature(ShortRule.SolvedBand band, double accuracy) {

        this.band = band;

        size = band.nodes().size();
        reader = band.solutions().new DepthReader(accuracy);
        phases = new PlanePhases(band.nodes().xi(), 2);
        waves = Column.zeros(2, size);
        slopes = Column.zeros(2, size);
        product = new Column(size);
        powers = new double[size];
    }

    /** Adds a multiple to the columns that are wanted. Pairs with one target should come in a row. */
    void add(Pairs pairs, int[] chosen, Derivatives wanted, double sign, GreenValues result) {
        BothSolutions[] targets = new BothSolutions[chosen.length];
        for (int k = 0; k < chosen.length; k++) {
            int pair = chosen[k], before = chosen[Math.max(0, k - 1)];
            boolean same = k > 0
                    && pairs.targetY[pair] == pairs.targetY[before]
                    && pairs.targetRest[pair] == pairs.targetRest[before];
            targets[k] = same
                    ? targets[k - 1]
                    : read(
                            pairs.targetY[pair],
                            pairs.targetRest[pair],
                            new DepthSolutions.DepthSample(size),
                            new DepthSolutions.DepthSample(size));
        }
        // By the source's height, since many targets may share a source.
        int[] order = SortedIndices.byKey(chosen.length, k -> pairs.sourceY[chosen[k]]);
        BothSolutions source = new BothSolutions(
                new DepthSolutions.DepthSample(size), new DepthSolutions.DepthSample(size), Complex.ONE);
        for (int k = 0; k < order.length; k++) {
            int pair = chosen[order[k]], before = chosen[order[Math.max(0, k - 1)]];
            if (k == 0
                    || pairs.sourceY[pair] != pairs.sourceY[before]
                    || pairs.sourceRest[pair] != pairs.sourceRest[before]) {
                source = read(pairs.sourceY[pair], pairs.sourceRest[pair], source.lower, source.upper);
            }
            BothSolutions target = targets[order[k]];
            boolean higher = pairs.isTargetHigher(pair);
            weigh(pairs.dx[pair], higher ? target.upper : target.lower, higher ? source.lower : source.upper);
            add(
                    higher ? target.upper : target.lower,
                    higher ? source.lower : source.upper,
                    ComplexMath.inverse(source.density).times(sign),
                    wanted,
                    result,
                    pair);
        }
        Parallel.stopIfInterrupted();
    }

    private BothSolutions read(
            double y, double rest, DepthSolutions.DepthSample lower, DepthSolutions.DepthSample upper) {
        reader.moveTo(y, rest);
        return new BothSolutions(reader.read(-1, lower), reader.read(1, upper), reader.density());
    }

    /** Leaves the weights times twice the cosine in the first wave, and times its derivative in the first slope. */
    @SuppressWarnings("ReferenceEquality") // The same array of exponents means that they have not changed.
    private void weigh(double dx, DepthSolutions.DepthSample target, DepthSolutions.DepthSample source) {
        if (target.exponents != targetExponents || source.exponents != sourceExponents) {
            targetExponents = target.exponents;
            sourceExponents = source.exponents;
            scaled = false;
            for (int m = 0; m < size; m++) {
                powers[m] = CauchyColumns.power(targetExponents[m] + sourceExponents[m]);
                scaled |= powers[m] != 1;
            }
        }
        phases.atTarget(dx, waves, slopes);
        for (Column[] halves : List.of(waves, slopes)) {
            halves[0].add(1, 0, halves[1], 0, size);
            Column.multiply(halves[0], band.nodes().weights(), halves[0], size);
            if (scaled) {
                halves[0].scale(powers, size);
            }
        }
    }

    private void add(
            DepthSolutions.DepthSample target,
            DepthSolutions.DepthSample source,
            Complex factor,
            Derivatives wanted,
            GreenValues result,
            int pair) {
        boolean mixed = wanted != Derivatives.FIRST;
        Column even = waves[0], odd = slopes[0];
        Column.multiply(target.slope, source.value, product, size);
        add(even, factor, result.dy(), pair);
        if (mixed) {
            add(odd, factor.unaryMinus(), result.yx(), pair);
        }
        Column.multiply(target.value, source.slope, product, size);
        add(even, factor, result.sourceDy(), pair);
        if (mixed) {
            add(odd, factor, result.xy(), pair);
            Column.multiply(target.slope, source.slope, product, size);
            add(even, factor, result.yy(), pair);
        }
        Column.multiply(target.value, source.value, product, size);
        add(even, factor, result.value(), pair);
        add(odd, factor, result.dx(), pair);
        if (mixed) {
            Column.multiply(band.nodes().xi(), even, even, size);
            Column.multiply(band.nodes().xi(), even, even, size);
            add(even, factor, result.xx(), pair);
        }
    }

    private void add(Column weights, Complex factor, Column output, int pair) {
        output.add(pair, product.dot(weights, size).times(factor));
    }
}
