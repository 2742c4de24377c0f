package org.stratawave.internal.kernel.stratified;

import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.depth.DepthPoint;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.spectral.PlanePhases;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.value.Complex;

/** What the emitters of one cluster make of the terms f·exp(±iξx) of one batch of a rule. One thread uses it. */
final class PointFactors {
    private final int size;
    private final DepthSolutions.DepthReader reader;
    private final DepthSolutions.DepthSample sample;
    private final PlanePhases phases;
    private final Column[] waves;
    private final Column[] slopes;
    private final Column even;
    private final Column odd;
    private Emitter emitter = Emitter.charge(new DoubleDoublePoint(0, 0, 0, 0), Complex.ZERO);
    private Complex scale = Complex.ONE;
    private int turn;

    PointFactors(ShortRule.SolvedBand batch, int sides, double accuracy) {
        size = batch.nodes().size();
        reader = batch.solutions().new DepthReader(accuracy);
        sample = new DepthSolutions.DepthSample(size);
        phases = new PlanePhases(batch.nodes().xi(), sides);
        waves = Column.zeros(sides, size);
        slopes = Column.zeros(sides, size);
        even = new Column(size);
        odd = new Column(size);
    }

    /** The wave's phase is ξ times the x that is given, which grows with the emitter's own (1) or falls (−1). */
    void moveTo(Emitter next, DepthPoint height, double x, int direction, Complex factor) {
        emitter = next;
        scale = factor;
        turn = direction;
        reader.moveTo(height, next.hasDipole() && next.ny() != 0);
        phases.atTarget(x, waves, isSideways() ? slopes : new Column[0]);
    }

    private boolean isSideways() {
        return emitter.hasDipole() && emitter.nx() != 0;
    }

    /** Fills in each side's factors with f₋ (−1) or f₊ (1), and gives their exponents. */
    int[] read(int solution, Column[] result) {
        reader.read(solution, sample);
        Complex dipole = new Complex(emitter.dipoleRe(), emitter.dipoleIm()).times(scale);
        even.clear(size);
        even.add(new Complex(emitter.chargeRe(), emitter.chargeIm()).times(scale), sample.value, size);
        if (emitter.hasDipole() && emitter.ny() != 0) {
            even.add(dipole.times(emitter.ny()), sample.slope, size);
        }
        if (isSideways()) {
            odd.clear(size);
            odd.add(dipole.times(turn * emitter.nx()), sample.value, size);
        }
        for (int side = 0; side < waves.length; side++) {
            Column.multiply(even, waves[side], result[side], size);
            if (isSideways()) {
                result[side].addProducts(odd, slopes[side], size);
            }
        }
        return sample.exponents;
    }
}
