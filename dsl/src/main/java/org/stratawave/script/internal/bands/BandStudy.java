package org.stratawave.script.internal.bands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Band;
import org.stratawave.Execution;
import org.stratawave.Problem;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.file.Hash;
import org.stratawave.script.internal.file.Workspace;
import org.stratawave.script.internal.journal.CaseResult;
import org.stratawave.script.internal.output.ReferenceDistance;
import org.stratawave.script.internal.session.Console;
import org.stratawave.script.internal.session.Input;
import org.stratawave.script.internal.session.RunContext;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.setup.Setup;
import org.stratawave.script.internal.study.Study;
import org.stratawave.script.internal.table.BandTable;
import org.stratawave.script.internal.table.BandTable.BandQuantity;
import org.stratawave.script.internal.table.Table;
import org.stratawave.value.Complex;

/** The statement bands: a study with a case for each band. Its journal holds losses, so the spectrum may change freely. */
public final class BandStudy implements Study.CaseBody {
    /** In hertz. Two tell apart the kinds of loss that are equal at one, and neither depends on the bands asked for. */
    private static final List<Double> HASHED_AT = List.of(100.0, 1000.0);

    private final Session session;
    private final Setup setup;
    private final BandRequest request;
    private final boolean inserted;
    private final ReferenceDistance reference;
    private final Function<Throwable, String> describe;

    /** The highest first: they take longest, and the others fill the gaps. */
    private final List<Band> order;

    /** The function puts a failure into words. */
    public BandStudy(Session session, boolean inserted, Options options, Function<Throwable, String> describe) {
        this.session = session;
        this.inserted = inserted;
        this.describe = describe;
        setup = session.setup;
        request = BandRequest.of(options);
        order = new ArrayList<>(request.bands());
        Collections.reverse(order);
        setup.requireBroadband();
        session.review();
        Problem problem = session.problem();
        reference = ReferenceDistance.of(options, setup.medium().units(), problem);
        if (inserted && !setup.scatters()) {
            throw new IllegalArgumentException("an insertion loss needs an obstacle, terrain or a stretch");
        } else if (!problem.hasPointSources()
                && request.receivers().values().stream().anyMatch(place -> place.length == 3)) {
            throw new IllegalArgumentException("a receiver has a z, but only the field of a pointSource depends on z");
        }
        // It refuses a bad reference.
        problem.referenceAmplitude(reference.distance());
        if (setup.scatters()) {
            session.check();
        }
    }

    /** Runs it by a function that runs studies. The other gives the hash of a value. */
    public BandTable run(String file, Function<Study, Table> studies, Function<Object, String> hash) {
        Map<String, String> fingerprint = Map.of(
                "the problem",
                hash.apply(HASHED_AT.stream().map(setup::at).toList()),
                "the list of receivers",
                hash.apply(request.places()),
                "the kind of loss or its reference",
                Hash.of(inserted + " " + reference.distance()));
        List<Study.StudyCase> cases = order.stream()
                .map(band -> new Study.StudyCase(key(band), Map.of("band", nominal(band))))
                .toList();
        // Such an echo also takes very many frequencies, so the warning should not wait for them.
        Setup highest = setup.at(order.get(0).getMidband());
        Problem problem = highest.problem();
        session.turningLine.checkAtBodies(highest, problem);
        Table results = studies.apply(new Study(file, cases, fingerprint, List.of(), this));
        warn(results);
        double unit = problem.referenceAmplitude(reference.distance());
        List<Complex> fields = new ArrayList<>();
        column(new HashMap<>(results.get(0)), "loss")
                .forEach(db -> fields.add(Complex.of(unit * Math.pow(10, -db / 20))));
        session.turningLine.checked(highest, problem.getIncident(), fields);
        return shown(results);
    }

    /** From the results, so that a resumed study warns as a fresh one does. */
    private void warn(Table results) {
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

    /** Journals store it. */
    private static String key(Band band) {
        return Hash.of((band.getUpper() > 1.5 * band.getLower() ? "octave " : "third ") + nominal(band));
    }

    private static Number nominal(Band band) {
        double nominal = band.getNominal();
        if (nominal == (int) nominal) {
            return (int) nominal;
        }
        return nominal;
    }

    @Override
    public CaseResult run(int index, Workspace files, Console console, int threads) {
        Map<String, Object> values = new LinkedHashMap<>();
        long start = System.nanoTime();
        String status = CaseResult.OK;
        try {
            if (session.purpose != RunContext.Purpose.CHECK) {
                Band.Losses losses = Execution.threads(threads).call(() -> losses(order.get(index)));
                put(values, "loss", losses.transmission());
                put(values, "insertion", losses.insertion());
                values.put("error_db", losses.error());
                losses.warnings().forEach(warning -> values.put("warning", warning));
            }
        } catch (CancellationException interrupt) {
            throw interrupt;
        } catch (RuntimeException | OutOfMemoryError failure) {
            status = describe.apply(failure);
        }
        return new CaseResult(status, Double.NaN, (System.nanoTime() - start) * 1e-9, values, Map.of());
    }

    private Band.Losses losses(Band band) {
        DoubleFunction<Problem> problems = frequency -> setup.problemAt(Complex.of(frequency));
        return inserted
                ? band.insertionLoss(problems, reference.distance(), request.places())
                : band.transmissionLoss(problems, reference.distance(), request.places());
    }

    private static void put(Map<String, Object> values, String name, List<Double> losses) {
        for (int i = 0; i < losses.size(); i++) {
            values.put(name + i, losses.get(i));
        }
    }

    private List<Double> column(Map<String, @Nullable Object> row, String name) {
        return IntStream.range(0, request.receivers().size())
                .filter(i -> row.get(name + i) != null)
                .mapToObj(i -> (Double) Objects.requireNonNull(row.get(name + i)))
                .toList();
    }

    /** A band that has not ended yet is there too, so that no total is made without it. */
    @Override
    public BandTable shown(Table results) {
        Map<@Nullable Object, Map<String, @Nullable Object>> rows = new HashMap<>();
        results.forEach(row -> rows.put(row.get("band"), new HashMap<>(row)));
        List<BandTable.BandRow> lines = new ArrayList<>();
        for (Band band : request.bands()) {
            Map<String, @Nullable Object> row = rows.getOrDefault(nominal(band), new HashMap<>());
            lines.add(new BandTable.BandRow(
                    nominal(band),
                    band.getMidband(),
                    request.spectrum().isEmpty() ? null : request.spectrum().get(lines.size()),
                    column(row, "loss"),
                    column(row, "insertion"),
                    (Double) row.get("error_db"),
                    Objects.toString(row.get("status"), "not finished")));
        }
        BandQuantity plain = request.spectrum().isEmpty() ? BandQuantity.TRANSMISSION_LOSS : BandQuantity.LEVEL;
        return new BandTable(
                inserted ? BandQuantity.INSERTION_LOSS : plain,
                new BandTable.Legend(
                        List.copyOf(request.receivers().keySet()), reference.label(), inserted, request.weighted()),
                lines);
    }

    @Override
    public String state(Input input) {
        // Only a journal that another study wrote has inputs.
        return "";
    }

    @Override
    public Study.FormatOneHashes inFormatOne(Map<String, String> stored) {
        return new Study.FormatOneHashes(Map.of("the kind of study", "bands"), List.of(), Set.of(), false);
    }
}
