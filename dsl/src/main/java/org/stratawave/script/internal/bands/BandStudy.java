package org.stratawave.script.internal.bands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stratawave.Band;
import org.stratawave.BandAnalysis;
import org.stratawave.Execution;
import org.stratawave.Problem;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.file.Hash;
import org.stratawave.script.internal.file.Workspace;
import org.stratawave.script.internal.journal.CaseResult;
import org.stratawave.script.internal.output.BandMap;
import org.stratawave.script.internal.output.FieldPlane;
import org.stratawave.script.internal.session.Console;
import org.stratawave.script.internal.session.RunContext;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.setup.FrequencyChecks;
import org.stratawave.script.internal.setup.Setup;
import org.stratawave.script.internal.setup.Slip;
import org.stratawave.script.internal.setup.WindReview;
import org.stratawave.script.internal.study.Study;
import org.stratawave.script.internal.table.BandLegend;
import org.stratawave.script.internal.table.BandRow;
import org.stratawave.script.internal.table.BandTable;
import org.stratawave.script.internal.table.BandTable.BandQuantity;
import org.stratawave.script.internal.table.Table;
import org.stratawave.script.internal.table.TableCsv;
import org.stratawave.value.Complex;

/** The statement bands: a study with a case for each band. Its journal holds losses, so the spectrum may change freely. */
public final class BandStudy implements Study.CaseBody {

    private final Session session;
    private final Setup setup;
    private final BandRequest request;
    private final BandAnalysis analysis;
    private final Function<Throwable, String> describe;

    /** The highest first: they take longest, and the others fill the gaps. */
    private final List<Band> order;

    /** At the middle of the highest band. The script's own frequency may be one at which a lining has no data. */
    private final Setup highest;

    private final Problem problem;

    /** The function puts a failure into words. */
    public BandStudy(Session session, boolean inserted, Options options, Function<Throwable, String> describe) {
        this.session = session;
        this.describe = describe;
        setup = session.setup;
        List<Band> bands = BandRequest.bands(options);
        order = new ArrayList<>(bands);
        Collections.reverse(order);
        FrequencyChecks.requireBroadband(setup);
        session.review();
        highest = setup.at(order.get(0).getMidband());
        problem = session.history.locating(highest::problem);
        request =
                BandRequest.of(options, bands, inserted, problem, setup.medium().units());
        if (request.method().incoherent() && setup.waves().stream().anyMatch(session.arrayElements::contains)) {
            throw new IllegalArgumentException(
                    "coherent: false does not go with pattern:, whose array of sources must add with their phases");
        }
        analysis = request.analysis(setup);
        analysis.check();
        if (setup.scatters() || problem.hasLanes()) {
            session.history.check(() -> problem);
        }
        WindReview.ofReceivers(setup, request.receivers().xs()).ifPresent(cause -> session.warnOf(Slip.WIND, cause));
        // Such an echo also takes very many frequencies, so the warning should not wait for them.
        session.turningLine.checkAtBodies(highest, problem);
    }

    /** Runs it by a function that runs studies. The other gives the hash of a value. It gives a table or a map. */
    public Object run(String file, Function<Study, Table> studies, Function<Object, String> hash) {
        Map<String, String> fingerprint = Map.of(
                "the problem",
                hash.apply(setup.withEqualLanes().atAnyFrequency().stream().toList()),
                Study.DENSITIES,
                Hash.of(setup.defaultDensities()),
                "the list of receivers",
                hash.apply(request.receivers().hashed()),
                "the kind of loss or its reference",
                Hash.of(request.inserted() + " " + request.reference().distance()
                        + request.method().summing()
                        + (request.without().isEmpty() ? "" : new TreeSet<>(request.without()))));
        List<Study.StudyCase> cases = order.stream()
                .map(band -> new Study.StudyCase(request.key(band), Map.of("band", BandRequest.nominal(band))))
                .toList();
        return finished(studies.apply(new Study(file, cases, fingerprint, List.of(), this)));
    }

    /** The same with no journal, as in a case of another study. A band that fails ends it. */
    public Object runAtOnce(Optional<String> file) {
        if (file.filter(name -> !name.toLowerCase(Locale.ROOT).endsWith(".csv")).isPresent()) {
            throw new IllegalArgumentException("the file of bands must end in .csv, but is '" + file.get() + "'");
        }
        file.ifPresent(session::requireWritable);
        file.ifPresent(session::warnIfShared);
        session.requireComputing();
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        for (Band band : order) {
            Map<String, @Nullable Object> row = new HashMap<>(solved(band));
            row.putAll(Map.of("band", BandRequest.nominal(band), "status", CaseResult.OK));
            rows.add(row);
        }
        file.ifPresent(name -> session.write(
                name, stream -> stream.write(TableCsv.write(table(rows).written()))));
        return finished(rows);
    }

    private Object finished(List<Map<String, @Nullable Object>> results) {
        warn(results);
        if (!problem.hasLanes() && request.receivers().map().isEmpty()) {
            double unit = problem.referenceAmplitude(request.reference().distance());
            session.turningLine.checked(
                    highest,
                    problem.getIncident(),
                    BandRecord.read(new HashMap<>(results.get(0)), "loss").stream()
                            .map(db -> Complex.of(unit * Math.pow(10, -db / 20)))
                            .toList());
        }
        BandTable table = table(results);
        return request.receivers()
                .map()
                .<Object>map(places -> new BandMap(table, places, FieldPlane.USUAL.overlay(problem, setup)))
                .orElse(table);
    }

    /** From the results, so that a resumed study warns as a fresh one does. */
    private void warn(List<Map<String, @Nullable Object>> results) {
        for (int k = results.size() - 1; k >= 0; k--) {
            Map<String, @Nullable Object> row = new HashMap<>(results.get(k));
            if (row.get("warning") instanceof String cause && row.get("error_db") instanceof Double error) {
                session.warn("the " + order.get(k) + " is "
                        + (Double.isFinite(error)
                                ? String.format(Locale.ROOT, "within only %.2f dB", error)
                                : "not to be trusted")
                        + ": " + cause);
            }
        }
    }

    private Map<String, Object> solved(Band band) {
        return BandRecord.of(analysis.solve(band), request.receivers().map().isPresent());
    }

    @Override
    public CaseResult run(int index, Workspace files, Console console, int threads) {
        return CaseResult.of(
                () -> session.purpose == RunContext.Purpose.CHECK
                        ? Map.of()
                        : Execution.threads(threads).call(() -> solved(order.get(index))),
                describe);
    }

    @Override
    public BandTable shown(Table results) {
        return table(results);
    }

    /** A band that has not ended yet is there too, so that no total is made without it. */
    private BandTable table(List<Map<String, @Nullable Object>> results) {
        Map<@Nullable Object, Map<String, @Nullable Object>> rows = new HashMap<>();
        results.forEach(row -> rows.put(row.get("band"), new HashMap<>(row)));
        List<BandRow> lines = new ArrayList<>();
        for (Band band : request.bands()) {
            Map<String, @Nullable Object> row = rows.getOrDefault(BandRequest.nominal(band), new HashMap<>());
            lines.add(new BandRow(
                    BandRequest.nominal(band),
                    band.getMidband(),
                    request.sourceLevel(band),
                    BandRecord.read(row, "loss"),
                    BandRecord.read(row, "insertion"),
                    BandRecord.read(row, request.sources().size() == 1 ? "loss" : "share"),
                    (Double) row.get("error_db"),
                    Objects.toString(row.get("status"), "not finished")));
        }
        BandQuantity plain = request.sourceLevels().isEmpty() ? BandQuantity.TRANSMISSION_LOSS : BandQuantity.LEVEL;
        return new BandTable(
                request.inserted() ? BandQuantity.INSERTION_LOSS : plain,
                new BandLegend(
                        List.copyOf(request.receivers().named().keySet()),
                        problem.hasLanes()
                                ? "transmission loss (dB re the power a metre)"
                                : request.reference().label(),
                        request.inserted(),
                        request.weighted(),
                        request.without(),
                        request.sources()),
                lines);
    }
}
