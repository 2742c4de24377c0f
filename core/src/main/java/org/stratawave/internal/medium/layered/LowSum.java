package org.stratawave.internal.medium.layered;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.algebra.Column;
import org.stratawave.internal.algebra.Vectors;
import org.stratawave.internal.geometry.Anchor;
import org.stratawave.internal.medium.Emitter;
import org.stratawave.internal.medium.FieldValues;
import org.stratawave.internal.medium.Heights;
import org.stratawave.internal.medium.Lattice;
import org.stratawave.internal.medium.Targets;
import org.stratawave.internal.medium.spectral.RowSums;
import org.stratawave.internal.medium.spectral.Sideways;
import org.stratawave.internal.medium.spectral.SpectralPath;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.special.Turns;
import org.stratawave.value.Complex;

/**
 * The part of some emitters' field below the split. For each ξ, one pass up through the emitters and one down give
 * every target's height the amplitudes of exp(iξx) and exp(−iξx).
 */
final class LowSum {
    /** Long enough for vector loops, and short enough that a cell's series fits the cache. */
    private static final int NODES = 96;
    /** Scattered targets are taken so many at a time. */
    private static final int TARGETS = 2048;

    private final Crossover crossover;
    /** From the bottom up. */
    private final Emitter[] emitters;

    private final Envelope box = new Envelope();

    /** The amplitudes of the two waves at some heights, by height, and those of their slopes if they are wanted. */
    private record Waves(Column[] forwards, Column[] backwards) {
        static Waves zero(int heights, int nodes) {
            return new Waves(Column.zeros(heights, nodes), Column.zeros(heights, nodes));
        }
    }

    LowSum(Crossover crossover, Emitter[] ascending) {
        this.crossover = crossover;
        emitters = ascending;
        Stream.of(emitters)
                .forEach(source -> box.expandToInclude(
                        source.position().x(), source.position().y()));
    }

    private double range(double x) {
        return Math.max(x - box.getMinX(), box.getMaxX() - x);
    }

    private List<SpectralPath.Node> path(double range, DoubleStream heights) {
        DoubleSummaryStatistics all = DoubleStream.concat(heights, DoubleStream.of(box.getMinY(), box.getMaxY()))
                .summaryStatistics();
        return crossover.path(range, new Heights(all.getMin(), all.getMax()));
    }

    void addOn(Lattice lattice, int[] chosen, FieldValues result) {
        double range = Math.max(range(lattice.x(0)), range(lattice.x(lattice.columns() - 1)));
        List<SpectralPath.Node> nodes = path(
                range,
                IntStream.of(chosen[0], chosen[chosen.length - 1]).mapToDouble(i -> lattice.y(i / lattice.columns())));
        new RowSums(
                        lattice,
                        box.centre().x,
                        nodes.stream().map(SpectralPath.Node::xi).toList())
                .add(chosen, result, (from, to, heights) -> {
                    Anchor[] rows = DoubleStream.of(heights)
                            .mapToObj(y -> crossover.medium.slab().onto(new Anchor(0, y, 0, 0)))
                            .toArray(Anchor[]::new);
                    Waves all = Waves.zero(rows.length, to - from);
                    Parallel.forRanges(
                            "",
                            to - from,
                            NODES,
                            (first, end) -> sweep(nodes.subList(from + first, from + end), rows, first, all, null));
                    return (row, forwards, backwards) -> {
                        forwards.copy(all.forwards[row], 1, to - from);
                        backwards.copy(all.backwards[row], 1, to - from);
                    };
                });
    }

    /** The cost of a target grows with the range of its rule, so near ones do not share that of far ones. */
    void addAt(Targets targets, int[] chosen, FieldValues result) {
        IntStream.of(chosen)
                .boxed()
                .collect(Collectors.groupingBy(i -> Math.getExponent(Math.max(
                                64, crossover.split * range(targets.point(i).x())))
                        / 2))
                .values()
                .forEach(some -> {
                    for (int from = 0; from < some.size(); from += TARGETS) {
                        addAt(targets, some.subList(from, Math.min(some.size(), from + TARGETS)), result);
                    }
                });
    }

    private void addAt(Targets targets, List<Integer> some, FieldValues result) {
        Anchor[] points = some.stream().map(targets::point).toArray(Anchor[]::new);
        List<SpectralPath.Node> nodes = path(
                Stream.of(points).mapToDouble(point -> range(point.x())).max().orElse(0),
                Stream.of(points).mapToDouble(Anchor::y));
        int chunks = (nodes.size() + NODES - 1) / NODES, shares = Math.min(chunks, 16);
        FieldValues[] sums = new FieldValues[shares];
        // Each share is summed in order, so that the result does not depend on the threads.
        Parallel.forEach("evaluating the field", shares, share -> {
            sums[share] = FieldValues.forAll(Targets.at(List.of(points), targets.quantity()));
            for (int from = share * NODES; from < nodes.size(); from += shares * NODES) {
                addChunk(nodes.subList(from, Math.min(nodes.size(), from + NODES)), points, sums[share]);
            }
        });
        for (FieldValues sum : sums) {
            for (int i = 0; i < points.length; i++) {
                Vectors.add(result.value(), some.get(i), sum.at(i));
                if (result.hasGradient()) {
                    Vectors.add(result.dx(), some.get(i), Vectors.get(sum.dx(), i));
                    Vectors.add(result.dy(), some.get(i), Vectors.get(sum.dy(), i));
                }
            }
        }
    }

    private void addChunk(List<SpectralPath.Node> nodes, Anchor[] points, FieldValues sum) {
        Waves values = Waves.zero(points.length, nodes.size()),
                slopes = sum.hasGradient() ? Waves.zero(points.length, nodes.size()) : null;
        sweep(nodes, points, 0, values, slopes);
        Sideways waves = sideways(nodes);
        int size = nodes.size();
        Column spare = new Column(size);
        for (int i = 0; i < points.length; i++) {
            waves.at(across(points[i]));
            Vectors.add(
                    sum.value(),
                    i,
                    values.forwards[i].dot(waves.right, size).plus(values.backwards[i].dot(waves.left, size)));
            if (slopes != null) {
                Column.multiply(-1, values.backwards[i], waves.left, spare, size);
                spare.addProducts(values.forwards[i], waves.right, size);
                Vectors.add(sum.dx(), i, spare.dot(waves.rates, size));
                Vectors.add(
                        sum.dy(),
                        i,
                        slopes.forwards[i].dot(waves.right, size).plus(slopes.backwards[i].dot(waves.left, size)));
            }
        }
    }

    private static Sideways sideways(List<SpectralPath.Node> nodes) {
        return new Sideways(nodes.stream().map(SpectralPath.Node::xi).toList());
    }

    private double across(Anchor point) {
        return (point.x() - (box.getMinX() + box.getMaxX()) / 2) + point.xRest();
    }

    /** Adds some nodes' amplitudes at the points' heights, from a place in the columns on. */
    private void sweep(
            List<SpectralPath.Node> nodes, Anchor[] points, int place, Waves values, @Nullable Waves slopes) {
        int[] order = IntStream.range(0, points.length)
                .boxed()
                .sorted(Comparator.comparing(i -> points[i], Anchor.UPWARDS))
                .mapToInt(Integer::intValue)
                .toArray();
        Heights reached = new Heights(points[order[0]].y(), points[order[order.length - 1]].y());
        Uprights uprights = new Uprights(
                crossover.medium,
                nodes.stream().map(SpectralPath.Node::xi).toList(),
                new Heights(box.getMinY(), box.getMaxY()),
                reached);
        for (int direction = 1; direction >= -1; direction -= 2) {
            Pass pass = new Pass(nodes, uprights, direction);
            for (int k = 0; k < order.length; k++) {
                int i = order[direction > 0 ? k : order.length - 1 - k];
                if (pass.advanceTo(points[i]) && uprights.reaches(points[i].y())) {
                    Uprights.Sample here = pass.atTarget.at(points[i].y(), points[i].yRest(), pass.sample);
                    pass.addTo(values, i, place, here.value, here.exponents);
                    if (slopes != null) {
                        pass.addTo(slopes, i, place, here.slope, here.exponents);
                    }
                }
            }
        }
    }

    /** The sums over the emitters that have been passed, going up (1) or down (−1). */
    private final class Pass {
        final Uprights.Reader atTarget;
        final Uprights.Sample sample;
        private final int size;
        private final Sideways waves;
        private final Column weights;
        private final Column even;
        private final Column odd;
        private final Column spare;
        private final int direction;
        private final Uprights.Reader atSource;
        private final Column forwards;
        private final Column backwards;
        private int[] exponents;
        private int passed;

        Pass(List<SpectralPath.Node> nodes, Uprights uprights, int direction) {
            size = nodes.size();
            waves = sideways(nodes);
            exponents = new int[size];
            weights = new Column(size);
            even = new Column(size);
            odd = new Column(size);
            spare = new Column(size);
            for (int m = 0; m < size; m++) {
                weights.set(m, nodes.get(m).weight().times(Turns.PER_RADIAN));
            }
            this.direction = direction;
            atSource = uprights.new Reader(direction);
            atTarget = uprights.new Reader(-direction);
            sample = new Uprights.Sample(nodes.size());
            forwards = new Column(nodes.size());
            backwards = new Column(nodes.size());
        }

        /** An emitter level with a target counts as below it. Gives whether any has been passed. */
        boolean advanceTo(Anchor target) {
            for (; passed < emitters.length; passed++) {
                Emitter next = emitters[direction > 0 ? passed : emitters.length - 1 - passed];
                if ((Anchor.UPWARDS.compare(target, next.position()) >= 0) != (direction > 0)) {
                    break;
                }
                add(next, atSource.at(next.position().y(), next.position().yRest(), sample));
            }
            return passed > 0;
        }

        /** The sums are without their weights. */
        private void add(Emitter emitter, Uprights.Sample there) {
            if (!Arrays.equals(exponents, there.exponents)) {
                double[] kept = new double[size];
                Arrays.setAll(kept, m -> Uprights.power(exponents[m] - there.exponents[m]));
                forwards.scale(kept, size);
                backwards.scale(kept, size);
                exponents = there.exponents;
            }
            double dipoleRe = emitter.dipoleRe() / there.density, dipoleIm = emitter.dipoleIm() / there.density;
            even.clear(size);
            even.add(emitter.chargeRe() / there.density, emitter.chargeIm() / there.density, there.value, 0, size);
            even.add(dipoleRe * emitter.ny(), dipoleIm * emitter.ny(), there.slope, 0, size);
            Column.multiply(emitter.nx(), waves.rates, there.value, odd, size);
            waves.at(across(emitter.position()));
            even.add(dipoleRe, dipoleIm, odd, 0, size);
            backwards.addProducts(even, waves.right, size);
            even.add(-2 * dipoleRe, -2 * dipoleIm, odd, 0, size);
            forwards.addProducts(even, waves.left, size);
        }

        /** Adds the sums, times a solution at some height, from a place in that height's columns on. */
        void addTo(Waves all, int height, int place, Column upright, int[] own) {
            Column.multiply(weights, upright, spare, size);
            for (int m = 0; m < size; m++) {
                Complex factor = spare.get(m).times(Uprights.power(exponents[m] + own[m]));
                all.forwards[height].add(place + m, forwards.get(m).times(factor));
                all.backwards[height].add(place + m, backwards.get(m).times(factor));
            }
        }
    }
}
