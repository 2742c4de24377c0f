package org.stratawave.script.internal.pulse;

import groovy.lang.Closure;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Signal;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.columns.SignalFile;
import org.stratawave.script.internal.columns.TableOptions;
import org.stratawave.script.internal.dataset.WavFile;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.script.internal.session.ScriptFiles;
import org.stratawave.script.internal.session.Session;
import org.stratawave.value.Point;

/** The option signal: of the statement pulse. */
final class SignalOption {
    /** A table with so many equal steps is a recording, and not a sketch. */
    private static final int LEAST_SAMPLES = 16;

    /** Times that were rounded when saved are this share of a step off at most. */
    private static final double EVEN = 0.1;

    private SignalOption() {}

    static Signal read(Session session, Options options) {
        Signal signal = given(session, options);
        if (options.has("level")) {
            if (session.setup.waves().get(0).getZ() == null) {
                throw new IllegalArgumentException(
                        "level: is that of a pointSource at 1 m. A line source changes the signal's shape, so give it an amplitude:");
            }
            signal = signal.withPeak(
                    4 * Math.PI / session.setup.medium().units().metres() * Math.pow(10, options.number("level") / 20));
        }
        return options.has("upTo") ? signal.upTo(options.number("upTo")) : signal;
    }

    private static Signal given(Session session, Options options) {
        Object given = options.get("signal");
        if (given instanceof Signal known) {
            return known;
        } else if (given instanceof Closure<?> formula) {
            return Signal.formula(t -> Values.number(formula.call(t), "what the signal's formula gives"));
        } else if (given instanceof Map<?, ?> map) {
            Map<Double, Double> rows = Values.byNumber(
                    map, "each time of the signal", value -> Values.number(value, "each value of the signal"));
            return table(session, "the signal", Values.numbers(rows.keySet(), ""), Values.numbers(rows.values(), ""));
        } else if (Values.isFileName(given)) {
            return file(session, String.valueOf(given), options);
        } else if (!Values.isList(given) || !Values.list(given, "").stream().allMatch(Values::isList)) {
            throw Values.mistake(
                    "signal", "ricker(…), a formula such as { t -> … }, a file, or rows of a time and a value", given);
        }
        List<@Nullable Object> lists = Values.list(given, "");
        if (lists.size() == 2 && Values.list(lists.get(0), "").size() > 2) {
            return table(
                    session,
                    "the signal",
                    Values.numbers(lists.get(0), "the signal's times"),
                    Values.numbers(lists.get(1), "the signal's values"));
        }
        List<Point> rows = Values.points(given, "the signal's rows");
        return table(
                session,
                "the signal",
                rows.stream().mapToDouble(Point::x).toArray(),
                rows.stream().mapToDouble(Point::y).toArray());
    }

    private static Signal file(Session session, String name, Options options) {
        byte[] bytes = new ScriptFiles(session).read(name);
        if (WavFile.isOne(bytes) || name.toLowerCase(Locale.ROOT).endsWith(".wav")) {
            WavFile.Recording sound = WavFile.read(bytes, name);
            if (sound.channels().size() > 1 && !options.has("channel")) {
                throw new IllegalArgumentException(
                        name + " has " + sound.channels().size() + " channels: choose one, as in channel: 1");
            }
            double[] values = sound.channels()
                    .get(options.whole("channel", 1, sound.channels().size(), 1) - 1);
            session.sayOnce(String.format(
                    Locale.ROOT,
                    "%s: %d samples at %.0f Hz from t = 0, with full scale as 1",
                    name,
                    values.length,
                    sound.rate()));
            return Signal.samples(values, sound.rate(), 0);
        }
        SignalFile file = new SignalFile(bytes, new SourceFile(name, session::warn), TableOptions.of(options));
        return table(session, file.report(), file.times(), file.values());
    }

    private static Signal table(Session session, String subject, double[] times, double[] values) {
        Signal linear = Signal.table(times, values);
        double step = (times[times.length - 1] - times[0]) / (times.length - 1);
        boolean sampled = times.length >= LEAST_SAMPLES
                && IntStream.range(0, times.length)
                        .allMatch(n -> Math.abs(times[n] - times[0] - n * step) <= EVEN * step);
        session.sayOnce(subject
                + (sampled
                        ? " was taken as band-limited, with " + Values.rounded(1 / step, 7) + " samples a second"
                        : " was taken as linear between its rows"));
        return sampled ? Signal.samples(values, 1 / step, times[0]) : linear;
    }
}
