package org.stratawave.script.internal.pulse;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stratawave.Grid;
import org.stratawave.Problem;
import org.stratawave.PulseAnalysis;
import org.stratawave.Signal;
import org.stratawave.Traces;
import org.stratawave.internal.access.CoreAccess;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.export.ExportStatement;
import org.stratawave.script.internal.file.Extension;
import org.stratawave.script.internal.file.Hash;
import org.stratawave.script.internal.output.FieldPlane;
import org.stratawave.script.internal.output.MapPlaces;
import org.stratawave.script.internal.output.PulseMap;
import org.stratawave.script.internal.output.Receivers;
import org.stratawave.script.internal.plot.PlotStatement;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.setup.FrequencyChecks;
import org.stratawave.script.internal.setup.Setup;
import org.stratawave.script.internal.setup.Slip;
import org.stratawave.script.internal.setup.WindReview;
import org.stratawave.script.internal.study.Study;
import org.stratawave.script.internal.table.PulseTable;
import org.stratawave.script.internal.table.Table;

/** The statement pulse. Its journal holds the fields at each frequency, so the signal and the times may change freely. */
public final class PulseStatement {
    /** A table holds no more. */
    private static final double MOST_VALUES = 2e7;

    private final Session session;
    private final Setup setup;
    private final Receivers receivers;
    private final PulseAnalysis analysis;

    /** Where the signal's band ends. The script's own frequency may be one at which a lining has no data. */
    private final Setup highest;

    private final Problem problem;

    /** What a file that is named holds. */
    private enum PulseFile {
        CSV,
        WAV,
        GIF
    }

    public PulseStatement(Session session, Options options) {
        this.session = session;
        setup = session.setup;
        FrequencyChecks.requireBroadband(setup);
        session.review();
        Signal signal = SignalOption.read(session, options);
        receivers = Receivers.of(options, PulseTable.TAKEN).listed();
        Interval time = options.interval("time");
        PulseAnalysis placed = grid().map(PulseAnalysis.of(signal, setup::problemAt)::on)
                .orElseGet(() -> PulseAnalysis.of(signal, setup::problemAt).at(receivers.places()));
        double step = options.number("step", Double.NaN);
        analysis = options.has("step")
                ? placed.during(
                                time.first() + (time.open().atFirst() ? step : 0),
                                time.last() - (time.open().atLast() ? step / 2 : 0))
                        .step(step)
                : placed.during(time.first(), time.last());
        if (receivers.named().size() * time.length() / step > MOST_VALUES) {
            throw new IllegalArgumentException(
                    "so many times at so many receivers are more than a table holds: take a larger step, or fewer receivers");
        }
        options.finish("this signal");
        highest = setup.at(session.history.locating(() -> CoreAccess.CORE.bandwidth(analysis)));
        problem = session.history.locating(highest::problem);
        receivers.requireFit(problem);
        if (setup.scatters()) {
            session.history.check(() -> problem);
        }
        WindReview.ofReceivers(setup, receivers.xs()).ifPresent(cause -> session.warnOf(Slip.WIND, cause));
        session.turningLine.checkAtBodies(highest, problem);
    }

    private Optional<Grid> grid() {
        return receivers.map().map(MapPlaces.OnGrid.class::cast).map(MapPlaces.OnGrid::grid);
    }

    /**
     * It gives a table, or on a grid a map. Only a CSV has a journal, and none has in a case of another study.
     *
     * @param studies runs a study
     * @param hash gives that of a value
     * @param describe puts a failure into words
     */
    public Object run(
            Optional<String> file,
            Function<Study, Table> studies,
            Function<Object, String> hash,
            Function<Throwable, String> describe) {
        PulseFile kind =
                file.map(name -> Extension.format(name, PulseFile.values())).orElse(null);
        if (kind == (grid().isPresent() ? PulseFile.WAV : PulseFile.GIF)) {
            throw new IllegalArgumentException("a .gif shows a pulse on a grid, and a .wav holds one at receivers");
        }
        boolean resumes = kind == PulseFile.CSV && !session.inCase();
        file.filter(name -> !resumes).ifPresent(session::requireWritable);
        file.ifPresent(session::warnIfShared);
        session.requireComputing();
        long start = System.nanoTime();
        Optional<PulseJournal> journal = file.filter(name -> resumes)
                .map(name -> new PulseJournal(
                        name,
                        Map.of(
                                "the problem of the pulse",
                                hash.apply(setup.tolerance(0.5).atAnyFrequency()),
                                Study.DENSITIES,
                                Hash.of(setup.defaultDensities()),
                                "the list of receivers",
                                hash.apply(receivers.hashed())),
                        studies,
                        describe));
        Traces traces =
                journal.map(own -> CoreAccess.CORE.solve(analysis, own::solve)).orElseGet(analysis::solve);
        session.say(String.format(Locale.ROOT, "pulse: %s, %.1f s", traces, (System.nanoTime() - start) * 1e-9));
        traces.getWarnings().forEach(session::warn);
        Object result = grid().<Object>map(own ->
                        new PulseMap(traces, new MapPlaces.OnGrid(own), FieldPlane.USUAL.overlay(problem, setup)))
                .orElseGet(() -> table(traces));
        if (journal.isPresent()) {
            journal.get().write(result instanceof PulseMap map ? map.table() : (Table) result);
        } else if (kind == PulseFile.GIF) {
            PlotStatement.plot(session, new Options("plot", Map.of()), List.of(file.orElseThrow(), result));
        } else if (kind != null) {
            ExportStatement.export(session, new Options("export", Map.of()), List.of(file.orElseThrow(), result));
        }
        return result;
    }

    private PulseTable table(Traces traces) {
        List<String> names = List.copyOf(receivers.named().keySet());
        double[][] places = receivers.places();
        double[] peaks = traces.getPeaks(), exposures = traces.getExposures();
        return new PulseTable(
                traces.getTimes(),
                IntStream.range(0, names.size())
                        .mapToObj(k -> new PulseTable.ReceiverTrace(
                                names.get(k), places[k], traces.at(k), peaks[k], exposures[k]))
                        .toList(),
                traces.getError());
    }
}
