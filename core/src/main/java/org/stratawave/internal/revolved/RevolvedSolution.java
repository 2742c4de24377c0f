package org.stratawave.internal.revolved;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Targets;

/** A solved problem with bodies of revolution. It holds no matrix. */
public final class RevolvedSolution {
    /** One sample of the error may by chance be small. */
    private static final double FOR_SAMPLE = 5;

    public final RevolvedFields fields;

    /** The largest boundary datum. */
    public final double datum;

    /** Those between the axes. */
    public final int iterations;

    public final List<String> warnings;

    private final List<Harmonics> probes;
    private final double error;

    RevolvedSolution(
            RevolvedFields fields,
            List<Harmonics> probes,
            double error,
            double datum,
            int iterations,
            List<String> warnings) {
        this.fields = fields;
        this.probes = probes;
        this.error = error;
        this.datum = datum;
        this.iterations = iterations;
        this.warnings = warnings;
    }

    RevolvedSolution warning(String warning) {
        return new RevolvedSolution(fields, probes, error, datum, iterations, List.of(warning));
    }

    /** An estimate, relative to the datum. */
    public double error() {
        return error;
    }

    public int nodes() {
        return fields.axes.stream().mapToInt(axis -> axis.mesh.nodes().size()).sum();
    }

    /** The most that any axis has. */
    public int orders() {
        return fields.unknowns.stream().mapToInt(Harmonics::orders).max().orElseThrow();
    }

    /** Those of the field at some points, which are not relative. See {@link ReceiverErrors}. */
    public double[] errorsAt(Targets targets, IntToDoubleFunction z) {
        double largest = error * datum;
        if (lacksProbes()) {
            return DoubleStream.generate(() -> largest).limit(targets.size()).toArray();
        }
        FieldValues sample = fields.with(probes).potentials().at(targets, z).plane();
        return IntStream.range(0, targets.size())
                .mapToDouble(i -> Math.min(largest, FOR_SAMPLE * sample.at(i).abs()) + fields.accuracy.absoluteError())
                .toArray();
    }

    /** A matrix that is singular to rounding gives no sample of the error. */
    private boolean lacksProbes() {
        return probes.stream().anyMatch(probe -> probe.rows() == 0);
    }

    public FarFields farFields() {
        return new FarFields(fields, true);
    }

    /** That of the far field in one direction. */
    public double farError(double angle, double azimuth) {
        return lacksProbes()
                ? Double.POSITIVE_INFINITY
                : FOR_SAMPLE
                        * new FarFields(fields.with(probes), false)
                                .at(new double[] {angle}, new double[] {azimuth})
                                .get(0)
                                .get(0)
                                .abs();
    }
}
