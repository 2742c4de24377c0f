package org.stratawave.internal.kernel.stratified;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.spectral.SmoothCutoff;
import org.stratawave.internal.kernel.spectral.WavenumberPath;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * The field of some sources at some targets. Far targets have the modes, where those are quicker. The others are grouped by their
 * distance, and each group has an integral of its own. A few probes are summed both that way and along a second path, and the
 * difference is noted as the error.
 */
final class FieldSum {
    /** A group's distances are within two to this power of each other. */
    private static final int GROUP_OCTAVES = 2;

    /** Line sources' targets within so many radians are in one group. */
    private static final double INNER_RADIANS = 16;

    /** A field may be this many times weaker than a free one before its integral must be more accurate. */
    private static final double ALLOWED_LOSS = 8;

    /** The roundings of a phase, for each radian. */
    private static final double PHASE_ROUNDING = 2e-16;

    /** Two paths that differ by more than this share, and by far more than they should, mean that both may be wrong. */
    private static final double GROSS = 1e-2;

    /** Below this share of a free field, both may be the rounding of a field that is zero. */
    private static final double SILENCE = 1e-9;

    /** In radians. */
    private static final double THIN_DUCT = 3e-5;

    private final StratifiedMedium medium;
    private final GreenAccuracy accuracy;
    private final SourceGeometry geometry;
    private final SumLayout layout;
    private final PathChoice paths;

    private final FieldValues values;
    private final Targets.Quantity quantity;
    private final double wavenumber;
    private final double strength;

    /** The accuracy of the probes' integral, and the error which that allows. */
    private double probeLevel;

    private double probeError;

    private FieldSum(
            StratifiedMedium medium,
            GreenAccuracy accuracy,
            SourceGeometry geometry,
            SumLayout layout,
            Targets.Quantity quantity) {
        this.medium = medium;
        this.accuracy = accuracy;
        this.geometry = geometry;
        this.layout = layout;
        this.quantity = quantity;
        paths = medium.paths(accuracy.level);

        values = FieldValues.zero(layout.size(), quantity);
        wavenumber = paths.greatestWavenumber(layout.ys[layout.size() - 1]);
        strength = Stream.of(layout.sources)
                .mapToDouble(each -> Math.hypot(each.chargeRe(), each.chargeIm())
                        + wavenumber * Math.hypot(each.dipoleRe(), each.dipoleIm()))
                .sum();
    }

    static void add(
            StratifiedMedium medium,
            GreenAccuracy accuracy,
            SourceGeometry geometry,
            Emitter[] sources,
            Targets targets,
            int[] chosen,
            FieldValues result) {
        if (sources.length > 0 && chosen.length > 0) {
            FieldSum sum = new FieldSum(
                    medium, accuracy, geometry, new SumLayout(sources, targets, chosen), targets.quantity());
            sum.run();
            sum.noteThinDuct();
            result.addAt(chosen, sum.values);
        }
    }

    private void run() {
        int[] all = IntStream.range(0, layout.size() - SumLayout.PROBES).toArray();
        double farthest = layout.range(all) - 2 * layout.halfWidth;
        Heights heights = layout.heights(all);
        double targets = layout.sources.length + (all.length < 4096 ? all.length : 4096 + all.length / 30.0);
        Optional<ModalExpansion> modes = ModalExpansion.of(
                paths, medium.poleFinder(accuracy.level), layout.sourceHeights(), heights, farthest, targets);
        for (double from = modes.map(each -> each.from).orElse(Double.POSITIVE_INFINITY);
                from < farthest / 1.5;
                from *= 2) {
            if (addWithModes(modes.orElseThrow(), from)) {
                return;
            }
        }
        double gap = Math.max(Math.max(farthest, layout.halfWidth) / 5, INNER_RADIANS / 4 / wavenumber);
        layout.placeProbes(gap);
        addIntegrals(IntStream.range(0, layout.size()).toArray());
        if (accuracy.checked) {
            check(heights, gap);
        }
    }

    private void check(Heights heights, double gap) {
        int[] probes = layout.probes();
        PathChoice own = medium.paths(probeLevel);
        double difference = difference(own, NodeBatch.of(own.secondPath(heights, gap, layout.range(probes)))),
                size = size(probes);
        Require.that(
                difference
                        <= GROSS * size + 100 * probeError + SILENCE * strength * geometry.spreading(wavenumber, gap),
                "the medium's Green's function could not be confirmed: two paths of its integral differ by "
                        + Require.level(difference / size));
        note(difference, gap, size);
    }

    /** Unless they differ from the integral where the two meet. */
    private boolean addWithModes(ModalExpansion modes, double from) {
        layout.placeProbes(from);
        addIntegrals(IntStream.range(0, layout.size())
                .filter(i -> layout.isProbe(i) || layout.gap(i) < from)
                .toArray());
        int[] probes = layout.probes(),
                far =
                        IntStream.range(0, layout.size())
                                .filter(i -> layout.isProbe(i) || layout.gap(i) >= from)
                                .toArray();
        List<Complex> integrals = IntStream.of(probes).mapToObj(values::at).toList();
        double size = size(probes);
        IntStream.of(far).forEach(i -> values.set(i, Complex.ZERO, Complex.ZERO, Complex.ZERO));
        Map<Integer, int[]> groups = groups(
                far,
                i -> layout.isProbe(i)
                        ? 1
                        : (int) Math.signum(layout.xs[i])
                                * (1 + Math.getExponent(layout.gap(i) / from) / (GROUP_OCTAVES + 1)));
        groups.forEach((level, group) -> {
            double nearest = IntStream.of(group).mapToDouble(layout::gap).min().orElseThrow();
            new RuleSum(paths.equation, geometry, layout)
                    .add(
                            modes.rule(nearest, layout.range(group)),
                            Integer.signum(level),
                            accuracy.level,
                            group,
                            values);
        });
        double difference = IntStream.range(0, probes.length)
                .mapToDouble(k -> integrals.get(k).minus(values.at(probes[k])).abs())
                .max()
                .orElseThrow();
        if (!(difference <= 10 * probeError + 10 * (accuracy.level + 10 * PHASE_ROUNDING * wavenumber * from) * size)) {
            return false;
        }
        note(difference, from, size);
        groups.values()
                .forEach(group ->
                        noteRounding(group, layout.range(group) * modes.phaseSensitivity(layout.gap(group[0]))));
        return true;
    }

    private static Map<Integer, int[]> groups(int[] chosen, IntUnaryOperator key) {
        Map<Integer, IntStream.Builder> builders = new TreeMap<>();
        IntStream.Builder current = IntStream.builder();
        for (int k = 0, last = 0; k < chosen.length; k++) {
            int own = key.applyAsInt(chosen[k]);
            current = k > 0 && own == last ? current : builders.computeIfAbsent(own, any -> IntStream.builder());
            current.add(chosen[k]);
            last = own;
        }
        Map<Integer, int[]> groups = new TreeMap<>();
        builders.forEach((own, builder) -> groups.put(own, builder.build().toArray()));
        return groups;
    }

    private void addIntegrals(int[] chosen) {
        double top = IntStream.of(chosen).mapToDouble(layout::distance).max().orElseThrow() * (1 + 1e-9);
        double inner = geometry == SourceGeometry.POINTS
                ? 0
                : layout.lattice != null ? top : Math.max(layout.halfWidth, INNER_RADIANS / wavenumber);
        // Counted down from the farthest, so that the dearest group is a full one.
        groups(
                        chosen,
                        i -> Math.getExponent(Math.max(top, inner) / Math.max(layout.distance(i), inner))
                                / GROUP_OCTAVES)
                .values()
                .forEach(group -> {
                    double distance = IntStream.of(group)
                            .mapToDouble(layout::distance)
                            .max()
                            .orElseThrow();
                    double free = strength * geometry.spreading(wavenumber, distance), level = accuracy.level;
                    int[] outer = IntStream.of(group)
                            .filter(i -> layout.distance(i) >= distance / 2)
                            .toArray();
                    for (addIntegral(group, level);
                            accuracy.followsField
                                    && level > GreenAccuracy.FULL
                                    && level * free > ALLOWED_LOSS * accuracy.level * size(outer);
                            addIntegral(group, level)) {
                        // In steps of ten, so that few tables are made.
                        level = Math.max(
                                GreenAccuracy.FULL,
                                Math.pow(10, Math.floor(Math.log10(accuracy.level * size(outer) / free))));
                    }
                    if (layout.isProbe(group[group.length - 1])) {
                        probeLevel = level;
                        probeError = level * free;
                    }
                    noteRounding(outer, layout.range(group) * wavenumber);
                });
    }

    private void addIntegral(int[] group, double level) {
        for (int i : group) {
            values.set(i, Complex.ZERO, Complex.ZERO, Complex.ZERO);
        }
        PathChoice own = medium.paths(level);
        NearPairs near = new NearPairs(layout, own, medium.pairValues(level));
        double nearest = IntStream.of(group).mapToDouble(layout::distance).min().orElseThrow();
        double reach = geometry == SourceGeometry.POINTS ? nearest : near.reach(group, nearest, wavenumber);
        if (Double.isInfinite(reach)) {
            near.addAll(group, values);
            return;
        }
        Heights heights = layout.heights(group);
        SmoothCutoff cutoff = own.cutoff(heights, reach, quantity == Targets.Quantity.GRADIENT ? 1 : 0);
        new RuleSum(own.equation, geometry, layout)
                .add(
                        NodeBatch.of(WavenumberPath.of(cutoff, own.scales(heights, layout.range(group)))),
                        0,
                        level,
                        group,
                        values);
        near.correct(cutoff, group, values);
    }

    /** The greatest between the probes' values and those of another rule. */
    private double difference(PathChoice own, List<NodeBatch> rule) {
        int[] probes = layout.probes();
        FieldValues other = FieldValues.zero(layout.size(), Targets.Quantity.VALUE);
        new RuleSum(own.equation, geometry, layout).add(rule, 0, own.accuracy, probes, other);
        return IntStream.of(probes)
                .mapToDouble(i -> other.at(i).minus(values.at(i)).abs())
                .max()
                .orElseThrow();
    }

    /** The root mean square of some values. */
    private double size(int[] some) {
        double sum = 0;
        for (int i : some) {
            double re = values.value()[2 * i], im = values.value()[2 * i + 1], square = re * re + im * im;
            sum += Double.isNaN(square) ? 0 : square;
        }
        return Math.sqrt(sum / some.length);
    }

    private void note(double error, double distance, double size) {
        double free = strength * geometry.spreading(wavenumber, distance);
        // A field that is lost in rounding has no digits to judge by, and its absolute error says so.
        accuracy.note(error, accuracy.followsField ? Math.max(size, GreenAccuracy.FULL * free / accuracy.level) : free);
    }

    /** For waves whose phases change by so many radians for a relative change of k². */
    private void noteRounding(int[] group, double radians) {
        if (accuracy.followsField && radians * PHASE_ROUNDING > GreenAccuracy.FULL) {
            double size = size(group);
            accuracy.note(radians * PHASE_ROUNDING * size, size);
        }
    }

    /** Between hard walls the lowest mode's ξ² is k², which the series in ξ² know only to the rounding of far greater values. */
    private void noteThinDuct() {
        Heights between = paths.equation.slab.heights();
        double radians = Math.sqrt(paths.equation.typicalSquare) * (between.top() - between.bottom());
        if (radians < THIN_DUCT && paths.equation.slab.walls().stream().noneMatch(Wall::isSoft)) {
            double size =
                    size(IntStream.range(0, layout.size() - SumLayout.PROBES).toArray());
            accuracy.note(PHASE_ROUNDING * size / (radians * radians), size);
        }
    }
}
