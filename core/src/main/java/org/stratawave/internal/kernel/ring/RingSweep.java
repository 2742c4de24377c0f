package org.stratawave.internal.kernel.ring;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.spectral.WavenumberPath;
import org.stratawave.internal.kernel.stratified.PathChoice;
import org.stratawave.internal.kernel.stratified.StratifiedMedium;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.SortedIndices;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Parallel;

/**
 * The field of rings at points that are at least some way from all of them, by the integral of ĝ·Jₘ(ξr)·Jₘ(ξr′)·ξ with a smooth cutoff. One pass
 * up through the rings and one down serve all the heights. See "Fields" in docs/method/revolved.md.
 */
public final class RingSweep {
    /** What a cutoff leaves out is small in x and in y apart, so a distance counts as this share of itself. */
    private static final double DIAGONAL = 0.75;

    /** Nodes that are solved for together. */
    private static final int BATCH = 128;

    /** The amplitudes of so many heights are held at once as take this memory. */
    private static final double MOST_BYTES = 1e8;

    /** Targets at one radius and so many neighbouring heights share their Bessel functions. */
    private static final int ROWS = 16;

    private final PathChoice paths;
    private final List<RingEmitter> rings;
    private final CylindricalTargets targets;
    private final int harmonics;

    /** Those that any ring has. */
    private final int[] active;

    public RingSweep(Background medium, double accuracy, List<RingEmitter> given, CylindricalTargets targets) {
        paths = StratifiedMedium.of(medium).paths(accuracy);
        rings = given.stream()
                .sorted(Comparator.comparing(RingEmitter::position, DoubleDoublePoint.UPWARDS))
                .toList();
        this.targets = targets;
        harmonics = rings.get(0).charges().size();
        active = IntStream.range(0, harmonics)
                .filter(h -> rings.stream()
                        .anyMatch(ring ->
                                ring.charges().square(h) + ring.dipoles().square(h) > 0))
                .toArray();
    }

    /** About how many nodes the integral has. */
    public static double nodes(double wavenumber, double reach, double range, double accuracy) {
        double digits = 1 - Math.log(accuracy);
        return 4 * digits + 0.6 * range * (wavenumber + 2.5 * digits / (DIAGONAL * reach));
    }

    /** Adds the field at the chosen targets, by {@linkplain CylindricalTargets#parts part}. None is nearer to a ring than the reach. */
    public void add(int[] chosen, double reach, Column[] result) {
        int[] ascending = IntStream.of(SortedIndices.byKey(chosen.length, k -> targets.ys()[chosen[k]]))
                .map(k -> chosen[k])
                .toArray();
        double most = Math.min(MOST_BYTES, Memory.budget() / (8 * Parallel.threads()))
                / (2.0 * Double.BYTES * BATCH * (active.length + 1) * (targets.withGradient() ? 2 : 1));
        for (int from = 0, to = 1, rows = 1; to <= ascending.length; to++) {
            if (to == ascending.length
                    || (targets.ys()[ascending[to]] != targets.ys()[ascending[to - 1]]
                            && ++rows > Math.max(ROWS, most))) {
                new HeightGroup(Arrays.copyOfRange(ascending, from, to), reach).addTo(result);
                from = to;
                rows = 1;
            }
        }
    }

    /** Some targets, from the bottom up, whose amplitudes fit in memory. */
    private final class HeightGroup {
        private final double[] heights;

        /** In the order in which they are evaluated, and the number of each one's height. */
        private final int[] members;

        private final int[] rows;
        private final WavenumberPath path;
        private final Heights span;

        HeightGroup(int[] ascending, double reach) {
            heights = IntStream.of(ascending)
                    .mapToDouble(i -> targets.ys()[i] + 0.0)
                    .distinct()
                    .toArray();
            IntUnaryOperator row = i -> Arrays.binarySearch(heights, targets.ys()[i] + 0.0);
            int[] byRadius = SortedIndices.byKey(ascending.length, k -> targets.radii()[ascending[k]]);
            members = IntStream.range(0, byRadius.length)
                    .mapToLong(rank -> (long) (row.applyAsInt(ascending[byRadius[rank]]) / ROWS) << Integer.SIZE | rank)
                    .sorted()
                    .mapToInt(key -> ascending[byRadius[(int) key]])
                    .toArray();
            rows = IntStream.of(members).map(row).toArray();
            span = new Heights(
                    Math.min(heights[0], rings.get(0).position().y()),
                    Math.max(
                            heights[heights.length - 1],
                            rings.get(rings.size() - 1).position().y()));
            double range = targets.radii()[ascending[byRadius[byRadius.length - 1]]]
                    + rings.stream()
                            .mapToDouble(ring -> ring.position().x())
                            .max()
                            .orElseThrow();
            path = paths.path(span, DIAGONAL * reach, range);
        }

        /** The batches are added in order, so that the sum does not depend on the threads. */
        void addTo(Column[] result) {
            int threads = Parallel.threads(),
                    count = (path.size() + BATCH - 1) / BATCH,
                    batches = count + (threads - count % threads) % threads;
            Column[][] own = new Column[threads][];
            for (int first = 0; first < batches; first += threads) {
                int start = first;
                Parallel.report("evaluating the field", (double) first / batches);
                Parallel.forEach(
                        "",
                        threads,
                        k -> own[k] = ofNodes((int) ((long) path.size() * (start + k) / batches), (int)
                                ((long) path.size() * (start + k + 1) / batches)));
                for (Column[] parts : own) {
                    IntStream.range(0, parts.length).forEach(part -> result[part].addAt(members, parts[part]));
                }
            }
        }

        private Column[] ofNodes(int from, int to) {
            Column[] parts = Column.zeros(targets.parts(), members.length);
            if (from == to) {
                return parts;
            }
            Column xi = path.xi().part(from, to), weights = path.weights().part(from, to);
            Column.multiply(2 * Math.PI, weights, xi, weights, xi.size());
            HeightAmplitudes amplitudes = new HeightAmplitudes(
                    paths.equation,
                    rings,
                    heights,
                    new WavenumberPath(xi, weights),
                    span,
                    active,
                    targets.withGradient());
            BesselOrders bessel = new BesselOrders(harmonics / 2 - 1, xi.size());
            Column[] sums = Column.zeros(targets.parts() + 1, xi.size());
            for (int k = 0; k < members.length; k++) {
                double radius = targets.radii()[members[k]];
                if (k == 0 || radius != targets.radii()[members[k - 1]]) {
                    Parallel.stopIfInterrupted();
                    bessel.moveTo(xi, radius);
                }
                sumOrders(amplitudes, rows[k], targets.angles()[members[k]], bessel, sums);
                for (int part = 0; part < parts.length; part++) {
                    parts[part].set(k, sums[part].dot(part % 2 == 1 ? xi : amplitudes.ones, xi.size()));
                }
            }
            return parts;
        }

        /** The last sum is scratch. */
        private void sumOrders(HeightAmplitudes amplitudes, int row, double angle, BesselOrders bessel, Column[] sums) {
            int size = sums[0].size();
            for (Column sum : sums) {
                sum.clear(size);
            }
            Column spare = sums[sums.length - 1];
            double cos = 1, sin = 0, stepCos = Math.cos(angle), stepSin = angle == Math.PI ? 0 : Math.sin(angle);
            for (int a = 0, order = 0; a < active.length; a++) {
                for (; order < active[a] / 2; order++) {
                    double next = cos * stepCos - sin * stepSin;
                    sin = sin * stepCos + cos * stepSin;
                    cos = next;
                }
                boolean even = active[a] % 2 == 0;
                addProducts(sums[0], even ? cos : sin, bessel.of(order), amplitudes.values[row][a]);
                if (targets.withGradient()) {
                    addProducts(sums[2], even ? cos : sin, bessel.of(order), amplitudes.slopes[row][a]);
                    bessel.neighbours(order, -1, spare);
                    addProducts(sums[1], even ? cos : sin, spare, amplitudes.values[row][a]);
                    bessel.neighbours(order, 1, spare);
                    addProducts(sums[3], even ? -sin : cos, spare, amplitudes.values[row][a]);
                }
            }
        }
    }

    private static void addProducts(Column sum, double factor, Column first, Column second) {
        double[] p = first.re(), q = first.im(), r = second.re(), s = second.im(), x = sum.re(), y = sum.im();
        if (factor == 0) {
            return;
        }
        for (int k = 0, size = x.length; k < size; k++) {
            double a = factor * p[k], b = factor * q[k], c = r[k], d = s[k];
            x[k] += a * c - b * d;
            y[k] += a * d + b * c;
        }
    }
}
