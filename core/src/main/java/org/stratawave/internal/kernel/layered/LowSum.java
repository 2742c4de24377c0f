package org.stratawave.internal.kernel.layered;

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
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Lattice;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.spectral.HorizontalPhases;
import org.stratawave.internal.kernel.spectral.RowSums;
import org.stratawave.internal.kernel.spectral.SpectralPath;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.internal.run.Parallel;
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

    private final SpectralSplit spectralSplit;
    /** From the bottom up. */
    private final Emitter[] emitters;

    private final Envelope box = new Envelope();

    /** The amplitudes of the two waves at some heights, by height, and those of their slopes if they are wanted. */
    private record LowWaves(Column[] forwards, Column[] backwards) {
        static LowWaves zero(int heights, int nodes) {
            return new LowWaves(Column.zeros(heights, nodes), Column.zeros(heights, nodes));
        }
    }

    LowSum(SpectralSplit spectralSplit, Emitter[] ascending) {
        this.spectralSplit = spectralSplit;
        emitters = ascending;
        Stream.of(emitters)
                .forEach(source -> box.expandToInclude(
                        source.position().x(), source.position().y()));
    }

    private double range(double x) {
        return Math.max(x - box.getMinX(), box.getMaxX() - x);
    }

    private List<SpectralPath.SpectralNode> path(double range, DoubleStream heights) {
        DoubleSummaryStatistics all = DoubleStream.concat(heights, DoubleStream.of(box.getMinY(), box.getMaxY()))
                .summaryStatistics();
        return spectralSplit.path(range, new Heights(all.getMin(), all.getMax()));
    }

    void addOn(Lattice lattice, int[] chosen, FieldValues result) {
        double range = Math.max(range(lattice.x(0)), range(lattice.x(lattice.columns() - 1)));
        List<SpectralPath.SpectralNode> nodes = path(
                range,
                IntStream.of(chosen[0], chosen[chosen.length - 1]).mapToDouble(i -> lattice.y(i / lattice.columns())));
        new RowSums(
                        lattice,
                        box.centre().x,
                        nodes.stream().map(SpectralPath.SpectralNode::xi).toList())
                .add(chosen, result, (from, to, heights) -> {
                    DoubleDoublePoint[] rows = DoubleStream.of(heights)
                            .mapToObj(y -> spectralSplit.medium.slab().onto(new DoubleDoublePoint(0, y, 0, 0)))
                            .toArray(DoubleDoublePoint[]::new);
                    LowWaves all = LowWaves.zero(rows.length, to - from);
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
                                64, spectralSplit.split * range(targets.point(i).x())))
                        / 2))
                .values()
                .forEach(some -> {
                    for (int from = 0; from < some.size(); from += TARGETS) {
                        addAt(targets, some.subList(from, Math.min(some.size(), from + TARGETS)), result);
                    }
                });
    }

    private void addAt(Targets targets, List<Integer> some, FieldValues result) {
        DoubleDoublePoint[] points = some.stream().map(targets::point).toArray(DoubleDoublePoint[]::new);
        List<SpectralPath.SpectralNode> nodes = path(
                Stream.of(points).mapToDouble(point -> range(point.x())).max().orElse(0),
                Stream.of(points).mapToDouble(DoubleDoublePoint::y));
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

    private void addChunk(List<SpectralPath.SpectralNode> nodes, DoubleDoublePoint[] points, FieldValues sum) {
        LowWaves values = LowWaves.zero(points.length, nodes.size()),
                slopes = sum.hasGradient() ? LowWaves.zero(points.length, nodes.size()) : null;
        sweep(nodes, points, 0, values, slopes);
        HorizontalPhases waves = phases(nodes);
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

    private static HorizontalPhases phases(List<SpectralPath.SpectralNode> nodes) {
        return new HorizontalPhases(
                nodes.stream().map(SpectralPath.SpectralNode::xi).toList());
    }

    private double across(DoubleDoublePoint point) {
        return (point.x() - (box.getMinX() + box.getMaxX()) / 2) + point.xRest();
    }

    /** Adds some nodes' amplitudes at the points' heights, from a place in the columns on. */
    private void sweep(
            List<SpectralPath.SpectralNode> nodes,
            DoubleDoublePoint[] points,
            int place,
            LowWaves values,
            @Nullable LowWaves slopes) {
        int[] order = IntStream.range(0, points.length)
                .boxed()
                .sorted(Comparator.comparing(i -> points[i], DoubleDoublePoint.UPWARDS))
                .mapToInt(Integer::intValue)
                .toArray();
        Heights reached = new Heights(points[order[0]].y(), points[order[order.length - 1]].y());
        DepthSolutions depthSolutions = new DepthSolutions(
                spectralSplit.medium,
                nodes.stream().map(SpectralPath.SpectralNode::xi).toList(),
                new Heights(box.getMinY(), box.getMaxY()),
                reached);
        for (int direction = 1; direction >= -1; direction -= 2) {
            Pass pass = new Pass(nodes, depthSolutions, direction);
            for (int k = 0; k < order.length; k++) {
                int i = order[direction > 0 ? k : order.length - 1 - k];
                if (pass.advanceTo(points[i]) && depthSolutions.reaches(points[i].y())) {
                    DepthSolutions.DepthSample here = pass.atTarget.at(points[i].y(), points[i].yRest(), pass.sample);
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
        final DepthSolutions.Reader atTarget;
        final DepthSolutions.DepthSample sample;
        private final int size;
        private final HorizontalPhases waves;
        private final Column weights;
        private final Column even;
        private final Column odd;
        private final Column spare;
        private final int direction;
        private final DepthSolutions.Reader atSource;
        private final Column forwards;
        private final Column backwards;
        private int[] exponents;
        private int passed;

        Pass(List<SpectralPath.SpectralNode> nodes, DepthSolutions depthSolutions, int direction) {
            size = nodes.size();
            waves = phases(nodes);
            exponents = new int[size];
            weights = new Column(size);
            even = new Column(size);
            odd = new Column(size);
            spare = new Column(size);
            for (int m = 0; m < size; m++) {
                weights.set(m, nodes.get(m).weight().times(Turns.PER_RADIAN));
            }
            this.direction = direction;
            atSource = depthSolutions.new Reader(direction);
            atTarget = depthSolutions.new Reader(-direction);
            sample = new DepthSolutions.DepthSample(nodes.size());
            forwards = new Column(nodes.size());
            backwards = new Column(nodes.size());
        }

        /** An emitter level with a target counts as below it. Gives whether any has been passed. */
        boolean advanceTo(DoubleDoublePoint target) {
            for (; passed < emitters.length; passed++) {
                Emitter next = emitters[direction > 0 ? passed : emitters.length - 1 - passed];
                if ((DoubleDoublePoint.UPWARDS.compare(target, next.position()) >= 0) != (direction > 0)) {
                    break;
                }
                add(next, atSource.at(next.position().y(), next.position().yRest(), sample));
            }
            return passed > 0;
        }

        /** The sums are without their weights. */
        private void add(Emitter emitter, DepthSolutions.DepthSample there) {
            if (!Arrays.equals(exponents, there.exponents)) {
                double[] kept = new double[size];
                Arrays.setAll(kept, m -> DepthSolutions.power(exponents[m] - there.exponents[m]));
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
        void addTo(LowWaves all, int height, int place, Column upright, int[] own) {
            Column.multiply(weights, upright, spare, size);
            for (int m = 0; m < size; m++) {
                Complex factor = spare.get(m).times(DepthSolutions.power(exponents[m] + own[m]));
                all.forwards[height].add(place + m, forwards.get(m).times(factor));
                all.backwards[height].add(place + m, backwards.get(m).times(factor));
            }
        }
    }
}
