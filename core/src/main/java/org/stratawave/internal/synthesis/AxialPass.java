package org.stratawave.internal.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.run.Require;

/** One pass along a path. It solves the plane problems that are missing, on all threads, until the terms have died away. */
final class AxialPass {
    /** The plane problems together may cost this share of the tolerance, and the rest of the path this one. */
    private static final double FOR_PLANES = 0.4;

    private static final double FOR_TAIL = 0.1;

    /** A small term may be solved for more loosely, as if there were so many of them. */
    private static final double SMALL_TERMS = 20;

    /** Looser than this, a plane problem's own estimate is not to be trusted. */
    private static final double LOOSEST = 1e-3;

    private static final int MOST_NODES = 50_000;

    /** Takes each node in turn, and gives the size of its term. */
    interface Visitor<T> {
        /** Any thread may call this. */
        T prepare(PlaneProblems.Plane plane);

        double add(int index, PlaneProblems.Plane plane, T prepared);
    }

    private final PlaneProblems planes;
    private final AxialPath path;
    private final double tolerance;

    /** A level path must pass this wavenumber, and all the guided waves below it. */
    private final double wavenumber;

    /** The sizes of the terms, and those of their data. */
    private final List<Double> terms = new ArrayList<>();

    private final List<Double> data = new ArrayList<>();
    private double datum;
    private int nodes;

    AxialPass(PlaneProblems planes, AxialPath path, double tolerance, double wavenumber) {
        this.planes = planes;
        this.path = path;
        this.tolerance = tolerance;
        this.wavenumber = wavenumber;
        Require.that(
                wavenumber * path.reach() <= MOST_NODES * path.growth() * path.step(),
                "beside a body, a point " + (float) path.reach() + " along z from a source would need over "
                        + MOST_NODES + " plane solves: move it nearer, or loosen the tolerance");
    }

    /** How far it went. */
    int length() {
        return terms.size();
    }

    /** The sum of the data's terms. On a path that never levels off, that is about the largest incident wave on the bodies. */
    double datum() {
        return datum;
    }

    /**
     * Stops when the tail is small beside the scale, or else at a plane problem of so many nodes.
     *
     * @param scale what errors are relative to, or zero for the datum so far
     */
    <T> void run(Visitor<T> visitor, double scale, int mostNodes) {
        double tail = Double.POSITIVE_INFINITY;
        while (tail > FOR_TAIL * tolerance * (scale > 0 ? scale : datum())
                && length() < 2 * MOST_NODES
                && (nodes < mostNodes || planes.has(path.node(length()).kappa()))) {
            int first = length(), count = batch();
            double done = progress(tail / (scale > 0 ? scale : datum())), own = planeTolerance();
            Parallel.report("summing plane solutions", done);
            List<AxialPath.AxialNode> batch =
                    IntStream.range(first, first + count).mapToObj(path::node).toList();
            List<T> prepared =
                    planes.map(batch.stream().map(AxialPath.AxialNode::kappa).toList(), own, visitor::prepare);
            for (int k = 0; k < count; k++) {
                PlaneProblems.Plane plane = planes.at(batch.get(k).kappa());
                terms.add(visitor.add(first + k, plane, prepared.get(k)));
                data.add(batch.get(k).weight().abs() * plane.datum());
                datum += batch.get(k).weight().abs() * plane.arriving();
                nodes = plane.nodes();
            }
            tail = tail();
        }
    }

    /** One for each thread; more while the end is far off, so that none waits; and no new one after a known one. */
    private int batch() {
        int count = Parallel.threads(), known = 0;
        while (known < count && planes.has(path.node(length() + known).kappa())) {
            known++;
        }
        return known > 0 ? known : isPastWaves(length() + 4 * count) ? count : 4 * count;
    }

    private boolean isPastWaves(int index) {
        AxialPath.AxialNode node = path.node(index);
        return path.reach() == 0 ? node.s() > 1 : node.kappa().re() > wavenumber;
    }

    private double progress(double tail) {
        double beyond = tail < 1 ? Math.log(tail) / Math.log(FOR_TAIL * tolerance) : 0;
        return (Math.min(1, path.node(length()).kappa().abs() / wavenumber) + beyond) / 2;
    }

    /** That of the largest terms on a path that never levels off. */
    static double firstTolerance(double tolerance) {
        return Math.max(1e-16, Math.min(LOOSEST, FOR_PLANES * tolerance));
    }

    private double planeTolerance() {
        int n = length();
        double slack = n > 1 && isPastWaves(n) && data.get(n - 1) < data.get(n - 2)
                ? datum() / (SMALL_TERMS * data.get(n - 1))
                : 1;
        double wanted = FOR_PLANES * tolerance / Math.cosh(path.growth()) * Math.max(1, slack);
        return Math.max(1e-16, Math.min(LOOSEST, wanted));
    }

    /** What the terms to come add up to, if they go on falling as the last few did. */
    double tail() {
        int n = length();
        if (n < 4 || !isPastWaves(n - 1)) {
            return Double.POSITIVE_INFINITY;
        }
        double last = Math.max(terms.get(n - 1), terms.get(n - 2) * Math.min(1, terms.get(n - 2) / terms.get(n - 3)));
        double ratio = Math.sqrt(last / terms.get(n - 3));
        return !(terms.get(n - 2) > 0)
                ? terms.get(n - 1)
                : ratio < 1 ? last * ratio / (1 - ratio) : Double.POSITIVE_INFINITY;
    }
}
