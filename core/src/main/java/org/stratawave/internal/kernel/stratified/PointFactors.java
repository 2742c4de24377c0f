package org.stratawave.internal.kernel.stratified;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.depth.DepthPoint;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.spectral.PlanePhases;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;

/** What one emitter after another makes of the terms f·exp(iξx) of one batch of a rule. One thread uses it. */
@SuppressWarnings("ReferenceEquality") // The same point means the same height.
final class PointFactors {
    final int size;

    private final BlockRules rules;
    private final ShortRule.SolvedBand batch;
    private final DepthSolutions.DepthReader reader;
    private final PlanePhases phases;
    private final Column[] wave;

    /** What the emitter takes of a solution's value at the nearest edge, and of its flux. */
    private final Column[] shares;

    private final Column ofValue;
    private @Nullable DepthPoint height;
    private boolean hasSlope;

    /** The x that the wave is for. */
    private double lastX = Double.NaN;

    private long edge;
    private @Nullable PointCluster lastCluster;
    private DepthPoint[] lastHeights = {};

    PointFactors(BlockRules rules, ShortRule.SolvedBand batch) {
        this.rules = rules;
        this.batch = batch;
        size = batch.nodes().size();
        reader = batch.solutions().new DepthReader(rules.paths.accuracy / 100);
        phases = new PlanePhases(batch.nodes().xi(), 1);
        wave = Column.zeros(1, size);
        shares = Column.zeros(2, size);
        ofValue = new Column(size);
    }

    /** To one of a cluster's points, as a source or a target. The wave's phase is ξ times its way right (1) or left (−1) from an x. */
    void moveTo(PointCluster cluster, int point, double origin, int direction, boolean asSource) {
        Emitter emitter = cluster.all[cluster.members[point]];
        DepthPoint next = heightsOf(cluster)[point];
        boolean needsSlope = emitter.hasDipole() && emitter.ny() != 0;
        if (next != height || (needsSlope && !hasSlope)) {
            reader.moveTo(next, needsSlope);
            hasSlope = needsSlope;
            height = next;
            edge = next.edge;
        }
        double x = direction
                * ((emitter.position().x() - origin) + emitter.position().xRest());
        if (x != lastX) {
            phases.atTarget(x, wave, new Column[0]);
            lastX = x;
        }
        Complex factor = asSource ? ComplexMath.inverse(next.density) : Complex.ONE,
                charge = emitter.charge().times(factor),
                dipole = emitter.dipole().times(factor);
        Arrays.fill(ofValue.re(), charge.re());
        Arrays.fill(ofValue.im(), charge.im());
        ofValue.add(
                dipole.times(new Complex(0, direction * emitter.nx())),
                batch.nodes().xi(),
                emitter.hasDipole() ? size : 0);
        for (int k = 0; k < shares.length; k++) {
            Column.multiply(ofValue, reader.transfer()[k], shares[k], size);
            shares[k].add(
                    dipole.times(next.density).times(emitter.ny()), reader.transfer()[2 + k], needsSlope ? size : 0);
            Column.multiply(shares[k], wave[0], shares[k], size);
        }
    }

    private DepthPoint[] heightsOf(PointCluster cluster) {
        if (cluster != lastCluster) {
            lastHeights = cluster.heights(rules, batch.spacing());
            lastCluster = cluster;
        }
        return lastHeights;
    }

    /** Those of f₋ (−1) or f₊ (1). */
    int[] exponents(int solution) {
        return batch.solutions().exponents(solution, edge);
    }

    /** The same at any of a cluster's points. */
    int[] exponentsAt(PointCluster cluster, int point, int solution) {
        return batch.solutions().exponents(solution, heightsOf(cluster)[point].edge);
    }

    /** The factors with that solution, less its exponents. */
    void read(int solution, Column result) {
        Column.multiply(shares[0], reader.start(solution).value, result, size);
        result.addProducts(shares[1], reader.start(solution).flux, size);
    }
}
