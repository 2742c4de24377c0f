package org.stratawave.material;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stratawave.Problem;
import org.stratawave.internal.constitutive.AcousticModel;
import org.stratawave.internal.constitutive.FileEnvironment;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.ocean.EnvironmentReader;
import org.stratawave.internal.ocean.FileRun;
import org.stratawave.value.Complex;

/** A sea from an environment file of M. Porter's Acoustics Toolbox, with any files beside it that it asks for. Lengths are in metres, and y is minus the depth. */
public final class Environment {
    private final FileEnvironment read;
    private final FileRun run;
    private final String report;
    private final List<String> warnings = new ArrayList<>();

    private Environment(Path file, double[] ranges) {
        EnvironmentReader reader = new EnvironmentReader(
                text(file),
                String.valueOf(file.getFileName()),
                warnings::add,
                name -> Optional.of(file.resolveSibling(name))
                        .filter(Files::exists)
                        .map(Environment::text));
        read = FileEnvironment.read(reader, ranges, OptionalDouble.empty());
        run = reader.run();
        report = reader.report();
    }

    /**
     * {@return what a file describes} Read {@link #getWarnings} before trusting it.
     *
     * @param ranges those of its several environments, if no .flp file gives them
     * @throws UncheckedIOException if it cannot be read
     */
    public static Environment read(Path file, double... ranges) {
        return new Environment(file, ranges.clone());
    }

    private static String text(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            // Only a title may have other letters than ASCII's, so only a byte-order mark matters.
            boolean wide = bytes.length > 1 && (bytes[0] & bytes[1] & 0xfe) == 0xfe;
            return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                    .replace("\uFEFF", "")
                    .replaceAll("\r\n?", "\n");
        } catch (IOException unreadable) {
            throw new UncheckedIOException("cannot read " + file, unreadable);
        }
    }

    /** {@return the problem with its water, walls, layers and slopes at a frequency in hertz} It has no source yet. */
    public Problem at(Complex frequency) {
        return read.at(frequency);
    }

    /** {@return the same at a real frequency} */
    public Problem at(double frequency) {
        return at(Complex.of(frequency));
    }

    /** {@return the file's own frequency, in hertz} */
    public double getFrequency() {
        return read.sea().ownFrequency();
    }

    /** {@return the depths of its sources, or none} */
    public double[] getSourceDepths() {
        return array(run.sourceDepths());
    }

    /** {@return the depths of its receivers, or none} */
    public double[] getReceiverDepths() {
        return array(run.receiverDepths());
    }

    /** {@return the ranges of its receivers, which only BELLHOP's files have} */
    public double[] getRanges() {
        return array(run.ranges());
    }

    private static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** {@return what in it may not have been taken as it was meant} */
    public List<String> getWarnings() {
        return List.copyOf(warnings);
    }

    /** {@return what was taken and what was passed over, in one line for each file} */
    @Override
    public String toString() {
        return report;
    }

    Description describe() {
        return Description.of("Environment")
                .with("sea", read.sea())
                .with(
                        "profiles",
                        AcousticModel.of(read.sea()).alongRange(read.profiles()).profiles())
                .with("bathymetry", read.bathymetry().orElse(null))
                .with("altimetry", read.altimetry().orElse(null))
                .with("run", run);
    }
}
