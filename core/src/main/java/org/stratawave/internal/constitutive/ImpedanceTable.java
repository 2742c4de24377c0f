package org.stratawave.internal.constitutive;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.stratawave.Boundary;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** Z at some frequencies in hertz, which ascend. Between them it is linear in the logarithm of the frequency. */
record ImpedanceTable(List<Double> frequencies, List<Complex> values) implements MaterialLaw {
    /** It holds for half an octave beyond each end, so that a table of midband frequencies covers its own bands. */
    private static final double BEYOND = 1.43;

    static ImpedanceTable of(Map<? extends Number, Complex> given) {
        Require.that(!given.isEmpty(), "the table of impedances is empty");
        Map<Double, Complex> sorted = new TreeMap<>();
        given.forEach((frequency, z) -> sorted.put(
                Require.positive(frequency.doubleValue(), "each frequency"),
                NormalisedImpedance.checked(z, frequency.doubleValue())));
        return new ImpedanceTable(List.copyOf(sorted.keySet()), List.copyOf(sorted.values()));
    }

    @Override
    public Boundary at(Surroundings surroundings, double height) {
        double frequency = surroundings.realFrequency("a table of impedances");
        int last = frequencies.size() - 1;
        Require.that(
                frequency >= frequencies.get(0) / BEYOND && frequency <= frequencies.get(last) * BEYOND,
                "there is no impedance at " + (float) frequency + " Hz in " + this);
        int found = Collections.binarySearch(frequencies, frequency), next = found < 0 ? -1 - found : found;
        Complex z = values.get(Math.min(next, last));
        if (next > 0 && next <= last) {
            double back = Math.log(frequencies.get(next) / frequency)
                    / Math.log(frequencies.get(next) / frequencies.get(next - 1));
            z = z.plus(values.get(next - 1).minus(z).times(back));
        }
        return NormalisedImpedance.boundary(z, surroundings, height);
    }

    @Override
    public Optional<Complex> givenImpedance() {
        return Optional.of(values.get(0));
    }

    @Override
    public Boundary placeholder() {
        return Boundary.impedance(1);
    }

    @Override
    public String toString() {
        return "the table of impedances from " + frequencies.get(0) + " to " + frequencies.get(frequencies.size() - 1)
                + " Hz";
    }

    Description describe() {
        return Description.of("ImpedanceTable").with("frequencies", frequencies).with("values", values);
    }
}
