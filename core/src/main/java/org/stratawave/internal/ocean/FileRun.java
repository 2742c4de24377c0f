package org.stratawave.internal.ocean;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.stratawave.internal.description.Description;

/**
 * The sources and receivers that follow the sea in an environment file, in metres. They are empty where the file has none.
 *
 * @param ranges only BELLHOP's files have them
 */
public record FileRun(double frequency, List<Double> sourceDepths, List<Double> receiverDepths, List<Double> ranges) {
    private static final int MOST = 1_000_000;

    /** KRAKEN's and SCOOTER's start with two phase speeds on one line. */
    private static final Pattern SPEEDS = Pattern.compile("\\s*[\\d.eEdD+]+[\\s,]+[\\d.eEdD+]+\\s*([,/!].*)?");

    /** Empty if the lines are in neither program's form. */
    static Optional<FileRun> read(List<String> lines, double frequency) {
        ListDirectedInput records = new ListDirectedInput(String.join("\n", lines), "");
        try {
            boolean modal =
                    lines.stream().filter(line -> !line.isBlank()).limit(1).anyMatch(SPEEDS.asMatchPredicate());
            if (modal) {
                records.numbers("the phase speeds", 0, 0);
                records.numbers("the greatest range", 0);
            }
            List<Double> sources = vector(records, 0),
                    receivers = vector(records, 0),
                    ranges = modal ? List.of() : vector(records, 3);
            return modal || records.items(1, "the kind of run").get(0).matches("['\"][A-Za-z].*")
                    ? Optional.of(new FileRun(frequency, sources, receivers, ranges))
                    : Optional.empty();
        } catch (IllegalArgumentException otherForm) {
            return Optional.empty();
        }
    }

    /** A count, and then so many numbers or just the first and the last. They are multiplied by ten to some power. */
    private static List<Double> vector(ListDirectedInput records, int power) {
        double count = records.numbers("a count", 0)[0];
        if (!(count >= 1 && count <= MOST && count == Math.rint(count))) {
            throw records.error("no count");
        }
        double[] given = records.list((int) count, power, "a list", "a list");
        if (given.length == count || given.length == 1) {
            return DoubleStream.of(given).boxed().toList();
        } else if (given.length != 2) {
            throw records.error("too few");
        }
        return DoubleStream.of(ListDirectedInput.evenly(given, (int) count))
                .boxed()
                .toList();
    }

    @Override
    public String toString() {
        return sourceDepths.size() + " source depths, " + receiverDepths.size() + " receiver depths and "
                + ranges.size() + " ranges, at " + (float) frequency + " Hz";
    }

    Description describe() {
        return Description.of("FileRun")
                .with("frequency", frequency)
                .with("sourceDepths", sourceDepths)
                .with("receiverDepths", receiverDepths)
                .with("ranges", ranges);
    }
}
