package org.stratawave.script.internal.export;

import java.util.List;
import java.util.stream.DoubleStream;
import org.stratawave.script.internal.dataset.WavFile;
import org.stratawave.script.internal.output.OutputRequest;
import org.stratawave.script.internal.output.Titles;
import org.stratawave.script.internal.session.RunContext;
import org.stratawave.script.internal.table.PulseTable;

/** Writes a pulse as a WAV file, with a channel for each receiver. */
final class SoundExport {
    /** The loudest sample is this share of full scale. */
    private static final double LOUDEST = 0.9;

    private SoundExport() {}

    static void write(OutputRequest request, String file) {
        PulseTable table = request.take(PulseTable.class);
        if (table == null) {
            throw new IllegalArgumentException("only what pulse gives at receivers can be exported as .wav");
        }
        request.finishWithoutField("a sound file");
        double[] times = table.times();
        double rate = (times.length - 1) / (times[times.length - 1] - times[0]);
        if (Math.abs(rate - Math.rint(rate)) > 1e-6 * rate) {
            throw new IllegalArgumentException(
                    "a WAV file has a whole number of samples in a second, but the step gives " + (float) rate
                            + ": use one such as step: 1/" + (long) Math.ceil(rate));
        }
        List<double[]> channels =
                table.traces().stream().map(PulseTable.ReceiverTrace::values).toList();
        double fullScale = channels.stream()
                        .flatMapToDouble(DoubleStream::of)
                        .map(Math::abs)
                        .reduce(Double.MIN_NORMAL, Math::max)
                / LOUDEST;
        if (LOUDEST * fullScale
                < 0.5
                        * table.traces().stream()
                                .mapToDouble(PulseTable.ReceiverTrace::peak)
                                .max()
                                .orElseThrow()) {
            request.session.warn("the samples of " + file + " miss the pulse's peak: use a smaller step");
        }
        if (request.session.purpose == RunContext.Purpose.RUN) {
            request.session.write(
                    file, stream -> WavFile.write(new WavFile.Recording(channels, Math.rint(rate)), fullScale, stream));
            request.session.say("its full scale is u = " + Titles.brief(fullScale));
        }
    }
}
