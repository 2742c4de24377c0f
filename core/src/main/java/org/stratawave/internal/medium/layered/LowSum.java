package org.stratawave.internal.medium.layered;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.algebra.Vectors;
import org.stratawave.internal.geometry.Anchor;
import org.stratawave.internal.medium.Column;
import org.stratawave.internal.medium.Emitter;
import org.stratawave.internal.medium.FieldValues;
import org.stratawave.internal.medium.Heights;
import org.stratawave.internal.medium.Lattice;
import org.stratawave.internal.medium.Targets;
import org.stratawave.internal.medium.spectral.RowSums;
import org.stratawave.internal.medium.spectral.SpectralPath;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.special.ComplexMath;
import org.stratawave.internal.special.Jet;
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

    private final Band band;
    /** From the bottom up. */
    private final Emitter[] emitters;

    private final Envelope box = new Envelope();

    /** The amplitudes of the two waves at some heights, by height, and those of their slopes if they are wanted. */
    private record Waves(Column[] forwards, Column[] backwards) {
        static Waves zero(int heights, int nodes) {
            return new Waves(
                    Stream.generate(() -> new Column(nodes)).limit(heights).toArray(Column[]::new),
                    Stream.generate(() -> new Column(nodes)).limit(heights).toArray(Column[]::new));
        }
    }

    LowSum(Band band, Emitter[] ascending) {
        this.band = band;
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
        return band.path(range, new Heights(all.getMin(), all.getMax()));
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
                            .mapToObj(y -> band.medium.slab().onto(new Anchor(0, y, 0, 0)))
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
                .collect(Collectors.groupingBy(i -> Math.getExponent(
                                Math.max(64, band.split * range(targets.point(i).x())))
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
        for (int i = 0; i < points.length; i++) {
            for (int m = 0; m < nodes.size(); m++) {
                Complex rate = nodes.get(m).xi().times(Complex.I),
                        right = wave(rate, points[i]),
                        left = ComplexMath.inverse(right);
                Complex forwards = values.forwards[i].get(m).times(right),
                        backwards = values.backwards[i].get(m).times(left);
                Vectors.add(sum.value(), i, forwards.plus(backwards));
                if (slopes != null) {
                    Vectors.add(sum.dx(), i, forwards.minus(backwards).times(rate));
                    Vectors.add(
                            sum.dy(),
                            i,
                            slopes.forwards[i]
                                    .get(m)
                                    .times(right)
                                    .plus(slopes.backwards[i].get(m).times(left)));
                }
            }
        }
    }

    private Complex wave(Complex rate, Anchor point) {
        return ComplexMath.exp(rate.times((point.x() - (box.getMinX() + box.getMaxX()) / 2) + point.xRest()));
    }

    /** Adds some nodes' amplitudes at the points' heights, from a place in the columns on. */
    private void sweep(
            List<SpectralPath.Node> nodes, Anchor[] points, int place, Waves values, @Nullable Waves slopes) {
        int size = nodes.size();
        int[] order = IntStream.range(0, points.length)
                .boxed()
                .sorted(Comparator.comparing(i -> points[i], Anchor.UPWARDS))
                .mapToInt(Integer::intValue)
                .toArray();
        Heights reached = new Heights(points[order[0]].y(), points[order[order.length - 1]].y());
        Uprights uprights = new Uprights(
                band.medium,
                nodes.stream().map(SpectralPath.Node::xi).toList(),
                new Heights(box.getMinY(), box.getMaxY()),
                reached);
        for (int direction = 1; direction >= -1; direction -= 2) {
            Pass pass = new Pass(nodes, uprights, direction);
            for (int k = 0; k < order.length; k++) {
                int i = order[direction > 0 ? k : order.length - 1 - k];
                if (pass.advanceTo(points[i]) && uprights.reaches(points[i].y())) {
                    Uprights.Sample here = pass.atTarget.at(points[i].y(), points[i].yRest(), pass.sample);
                    for (int m = 0; m < size; m++) {
                        double scale = Uprights.power(pass.exponents[m] + here.exponents[m]);
                        pass.addTo(values, i, place + m, m, here.value.get(m).times(scale));
                        if (slopes != null) {
                            pass.addTo(
                                    slopes, i, place + m, m, here.slope.get(m).times(scale));
                        }
                    }
                }
            }
        }
    }

    /** The sums over the emitters that have been passed, going up (1) or down (−1). */
    private final class Pass {
        final Uprights.Reader atTarget;
        final Uprights.Sample sample;
        int[] exponents = {};
        private final List<SpectralPath.Node> nodes;
        private final int direction;
        private final Uprights.Reader atSource;
        private final Column forwards;
        private final Column backwards;
        private int passed;

        Pass(List<SpectralPath.Node> nodes, Uprights uprights, int direction) {
            this.nodes = nodes;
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

        private void add(Emitter emitter, Uprights.Sample there) {
            for (int m = 0; m < nodes.size(); m++) {
                SpectralPath.Node node = nodes.get(m);
                double kept = passed == 0 ? 0 : Uprights.power(exponents[m] - there.exponents[m]);
                Complex rate = node.xi().times(Complex.I), right = wave(rate, emitter.position());
                Jet own = emitter.through(new Jet(there.value.get(m), there.slope.get(m)))
                        .times(node.weight().times(Turns.PER_RADIAN / there.density));
                Complex turning = own.slope().times(rate);
                forwards.set(
                        m,
                        forwards.get(m)
                                .times(kept)
                                .plus(own.value().minus(turning).times(ComplexMath.inverse(right))));
                backwards.set(
                        m,
                        backwards
                                .get(m)
                                .times(kept)
                                .plus(own.value().plus(turning).times(right)));
            }
            exponents = there.exponents;
        }

        void addTo(Waves waves, int height, int place, int node, Complex factor) {
            waves.forwards[height].add(place, forwards.get(node).times(factor));
            waves.backwards[height].add(place, backwards.get(node).times(factor));
        }
    }
}
