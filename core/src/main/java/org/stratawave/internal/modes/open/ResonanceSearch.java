package org.stratawave.internal.modes.open;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.numerics.algebra.Block;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.SortedIndices;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.scene.Scene;
import org.stratawave.internal.solve.Outcome;
import org.stratawave.internal.solve.Settings;
import org.stratawave.value.Complex;

/**
 * Finds the poles of a scene's response as a function of one variable, such as the frequency, from solves at real values of it. A pole is kept if two
 * models of the samples agree on it. See "Resonances" in docs/method/radiation.md.
 */
public final class ResonanceSearch {
    /** The sources and receivers of the model, and of the weaker one that checks it. */
    private static final int PROBES = 12;

    private static final int CHECKING_PROBES = 10;

    /** Each set of Chebyshev points holds the one before. */
    private static final int[] SAMPLES = {9, 17, 33};

    /** The samples cover so many times the part of a window that is kept. */
    private static final double OVERLAP = 1.15;

    /** Deeper than this share of half a window, poles cannot be told from the rest of the response. */
    private static final double DEEPEST = 0.5;

    /** A window is resolved if all its poles are, down to this share of half its width. */
    private static final double SHALLOWEST = 0.15;

    /** A model that needs more of its possible states than this has not reached the noise. */
    private static final double FULL = 0.95;

    /** The models must agree on a pole to this share of its depth. */
    private static final double AGREEMENT = 0.01;

    /** A pole that adds less than so many times the noise to the response is the model's own. */
    private static final double NEGLIGIBLE = 1000;

    private static final int MOST_HALVINGS = 5;

    /** Up to so many nodes a solve hardly keeps two threads busy. */
    private static final int SMALL = 1500;

    private final DoubleFunction<Scene> scenes;
    private final Settings settings;
    private final List<ResonancePole> found = new ArrayList<>();
    private final List<SearchedWindow> windows = new ArrayList<>();

    /** A pole, and how to compute its field. */
    public record ResonancePole(Complex place, double error, Supplier<ResonantField> field) {}

    /** Part of the range, and the depth below the real axis down to which all its poles were found. That is zero if it could not be resolved. */
    public record SearchedWindow(double from, double to, double depth) {}

    /** The function is called only by this thread. The wanted depth is that for each place. */
    public ResonanceSearch(
            DoubleFunction<Scene> scenes, Settings settings, double from, double to, DoubleUnaryOperator wanted) {
        this.scenes = scenes;
        this.settings =
                settings.withTolerance(Math.min(settings.tolerance(), 1e-7)).withNodes(0);
        search(from, to, wanted, 0);
    }

    /** Half the width of a range that can show poles of some depth. */
    public static double halfWidthFor(double depth) {
        return depth / DEEPEST;
    }

    public List<ResonancePole> poles() {
        return found;
    }

    public List<SearchedWindow> windows() {
        return windows;
    }

    private void search(double from, double to, DoubleUnaryOperator wanted, int halvings) {
        double centre = (from + to) / 2, half = OVERLAP * (to - from) / 2;
        double deepest = Math.min(DEEPEST, Math.max(wanted.applyAsDouble(from), wanted.applyAsDouble(to)) / half);
        BoundaryProbes probes = BoundaryProbes.of(scenes.apply(centre + half));
        Map<Double, LoewnerModel.Response> samples = new TreeMap<>();
        double noise = 1e-14;
        for (int count : SAMPLES) {
            noise = Math.max(noise, sample(probes, centre, half, count, samples));
            List<LoewnerModel.Response> all = List.copyOf(samples.values());
            LoewnerModel model = new LoewnerModel(all, PROBES, 0, noise);
            boolean last = count == SAMPLES[SAMPLES.length - 1];
            if (model.fullness > FULL) {
                continue;
            }
            List<Complex> poles = model.poles(),
                    checks = new ArrayList<>(new LoewnerModel(all, CHECKING_PROBES, 1, noise).poles());
            List<Complex> places =
                    poles.stream().map(pole -> pole.times(half).plus(centre)).toList();
            List<ResonancePole> agreed = new ArrayList<>();
            double complete = deepest;
            for (int k :
                    SortedIndices.byKey(poles.size(), j -> Math.abs(poles.get(j).im()))) {
                Complex pole = poles.get(k);
                double depth = Math.abs(pole.im());
                if (places.get(k).re() < from || places.get(k).re() >= to || depth > complete) {
                    continue;
                }
                Complex nearest = Collections.min(
                        checks,
                        Comparator.comparingDouble(other -> other.minus(pole).abs()));
                double miss = nearest.minus(pole).abs();
                boolean matters = model.residue(pole) > NEGLIGIBLE * noise * (depth + 0.02);
                if (miss < AGREEMENT * (depth + 1e-3) && pole.im() < 3 * miss + NEGLIGIBLE * noise && matters) {
                    checks.remove(nearest);
                    double error = half * (3 * miss + noise);
                    agreed.add(new ResonancePole(
                            new Complex(
                                    places.get(k).re(),
                                    Math.min(0, places.get(k).im())),
                            error,
                            () -> field(probes, model, centre, half, places.get(k), k)));
                } else if (matters) {
                    complete = 0.8 * depth;
                }
            }
            if (complete >= (last ? Math.min(deepest, SHALLOWEST) : deepest)) {
                double depth = complete * half;
                agreed.stream().filter(pole -> -pole.place.im() <= depth).forEach(found::add);
                windows.add(new SearchedWindow(from, to, depth));
                return;
            }
        }
        if (halvings == MOST_HALVINGS) {
            windows.add(new SearchedWindow(from, to, 0));
            return;
        }
        // Off the middle, where a user may have put a resonance.
        double cut = from + 0.4937 * (to - from);
        search(from, cut, wanted, halvings + 1);
        search(cut, to, wanted, halvings + 1);
    }

    /** A broad pole near the end of a window has a poor field, and then gets a window of its own. */
    private ResonantField field(
            BoundaryProbes probes, LoewnerModel model, double centre, double half, Complex pole, int seed) {
        ResonantField first = ResonantField.of(
                place -> scenes.apply(centre + half * place),
                settings,
                probes,
                model,
                pole.minus(centre).div(half),
                seed);
        if (first.isClean(probes.targets())) {
            return first;
        }
        double own = Math.max(half / 10, -pole.im() / DEEPEST);
        Map<Double, LoewnerModel.Response> samples = new TreeMap<>();
        double noise = sample(probes, pole.re(), own, SAMPLES[SAMPLES.length - 1], samples);
        return ResonantField.of(
                place -> scenes.apply(pole.re() + own * place),
                settings,
                probes,
                new LoewnerModel(List.copyOf(samples.values()), PROBES, 1, noise / 10),
                new Complex(0, pole.im() / own),
                seed);
    }

    /** Adds those of so many Chebyshev points that are missing, and gives their largest relative error. */
    private double sample(
            BoundaryProbes probes, double centre, double half, int count, Map<Double, LoewnerModel.Response> samples) {
        double[] places = IntStream.range(0, count)
                .mapToDouble(j -> Math.cos(Math.PI * ((double) j / (count - 1))))
                .filter(place -> !samples.containsKey(place))
                .toArray();
        List<Scene> all = DoubleStream.of(places)
                .mapToObj(place -> scenes.apply(centre + half * place))
                .toList();
        LoewnerModel.Response[] responses = new LoewnerModel.Response[places.length];
        double[] errors = new double[places.length];
        int[] nodes = new int[places.length];
        IntConsumer take = j -> {
            List<Outcome> outcomes = probes.solve(
                    all.get(j), settings, List.of(Block.identity(PROBES).columns()));
            responses[j] = LoewnerModel.Response.of(
                    places[j],
                    outcomes.stream().map(each -> probes.receive(each, PROBES)).toArray(Column[]::new));
            errors[j] = outcomes.stream().mapToDouble(Outcome::error).max().orElseThrow();
            nodes[j] = outcomes.get(0).nodes();
        };
        take.accept(0);
        if (nodes[0] <= SMALL) {
            Parallel.forEach("finding resonances", places.length - 1, j -> take.accept(j + 1));
        } else {
            IntStream.range(1, places.length).forEach(take);
        }
        Stream.of(responses).forEach(each -> samples.put(each.place(), each));
        // A sample beside a sharp pole has a large error, but a small weight.
        return DoubleStream.of(errors).sorted().toArray()[3 * errors.length / 4];
    }
}
