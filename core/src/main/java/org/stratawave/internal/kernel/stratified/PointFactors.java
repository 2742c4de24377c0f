package org.stratawave.internal.kernel.stratified;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.depth.DepthPoint;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.spectral.PlanePhases;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.value.Complex;

/** What one emitter after another makes of the terms f·exp(iξx) of one batch of a rule. One thread uses it. */
@SuppressWarnings("ReferenceEquality") // The same point means the same height.
final class PointFactors {
    private final int size;
    private final Column xi;
    private final DepthSolutions.DepthReader reader;

    /** By solution, and whether each is that of the present height. */
    private final DepthSolutions.DepthSample[] samples;

    private final boolean[] fresh = new boolean[2];
    private final PlanePhases phases;
    private final Column[] wave;

    /** What the emitter takes of a solution's value. */
    private final Column ofValue;

    private Complex ofSlope = Complex.ZERO;
    private @Nullable DepthPoint height;
    private boolean hasSlope;
    private final Column result;

    PointFactors(ShortRule.SolvedBand batch, double accuracy) {
        size = batch.nodes().size();
        xi = batch.nodes().xi();
        reader = batch.solutions().new DepthReader(accuracy);
        samples = new DepthSolutions.DepthSample[] {
            new DepthSolutions.DepthSample(size), new DepthSolutions.DepthSample(size)
        };
        phases = new PlanePhases(xi, 1);
        wave = Column.zeros(1, size);
        ofValue = new Column(size);
        result = new Column(size);
    }

    /** The wave's phase is ξ times the x that is given, which grows with the emitter's own (1) or falls (−1). */
    void moveTo(Emitter emitter, DepthPoint next, double x, int direction, Complex factor) {
        boolean needsSlope = emitter.hasDipole() && emitter.ny() != 0;
        if (next != height || (needsSlope && !hasSlope)) {
            reader.moveTo(next, needsSlope);
            hasSlope = needsSlope;
            height = next;
            Arrays.fill(fresh, false);
        }
        phases.atTarget(x, wave, new Column[0]);
        Complex charge = new Complex(emitter.chargeRe(), emitter.chargeIm()).times(factor),
                dipole = new Complex(emitter.dipoleRe(), emitter.dipoleIm()).times(factor);
        Arrays.fill(ofValue.re(), charge.re());
        Arrays.fill(ofValue.im(), charge.im());
        ofValue.add(dipole.times(new Complex(0, direction * emitter.nx())), xi, size);
        ofSlope = dipole.times(emitter.ny());
    }

    private DepthSolutions.DepthSample sample(int solution) {
        int number = (solution + 1) / 2;
        if (!fresh[number]) {
            reader.read(solution, samples[number]);
            fresh[number] = true;
        }
        return samples[number];
    }

    /** Those of f₋ (−1) or f₊ (1). */
    int[] exponents(int solution) {
        return sample(solution).exponents;
    }

    /** The factors with that solution, less its exponents. They last until the next call. */
    Column read(int solution) {
        DepthSolutions.DepthSample sample = sample(solution);
        Column.multiply(ofValue, sample.value, result, size);
        result.add(ofSlope, sample.slope, hasSlope ? size : 0);
        Column.multiply(result, wave[0], result, size);
        return result;
    }
}
