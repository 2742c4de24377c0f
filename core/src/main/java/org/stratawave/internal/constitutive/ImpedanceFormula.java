package org.stratawave.internal.constitutive;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.stratawave.Boundary;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.material.SampledFormula;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * Z as a function of the frequency in hertz. It is called when it is needed, by one thread at a time. Its first values are kept, to stand for it in
 * a hash, and to show whether a variable that it uses has changed since.
 */
final class ImpedanceFormula implements MaterialLaw {
    /** They are from 1 Hz to 1 MHz. */
    private static final int DECADES = 6;

    private static final int PER_DECADE = 40;

    private final DoubleFunction<Complex> formula;
    private final List<String> samples;

    ImpedanceFormula(DoubleFunction<Complex> formula) {
        this.formula = formula;
        samples = IntStream.rangeClosed(0, DECADES * PER_DECADE)
                .mapToObj(this::sample)
                .toList();
    }

    private String sample(int number) {
        return SampledFormula.sample(() -> formula.apply(Math.pow(10, (double) number / PER_DECADE)));
    }

    @Override
    public synchronized Boundary at(Surroundings surroundings, double height) {
        double frequency = surroundings.realFrequency("a formula for the impedance");
        Complex z = formula.apply(frequency);
        int nearest = (int) Math.max(0, Math.min(DECADES * PER_DECADE, Math.round(PER_DECADE * Math.log10(frequency))));
        Require.that(
                sample(nearest).equals(samples.get(nearest)),
                "the formula for an impedance uses a variable that has changed since it was given: give it a copy of its own");
        return NormalisedImpedance.boundary(NormalisedImpedance.checked(z, frequency), surroundings, height);
    }

    @Override
    public Boundary placeholder() {
        return Boundary.impedance(1);
    }

    @Override
    public String toString() {
        return "impedance(Z: a formula)";
    }

    Description describe() {
        return Description.of("ImpedanceFormula").with("samples", samples);
    }
}
