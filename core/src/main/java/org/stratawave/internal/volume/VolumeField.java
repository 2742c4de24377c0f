package org.stratawave.internal.volume;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** A field in the graded regions, as a polynomial on each element. It holds no factors. Any thread may use it. */
public final class VolumeField {
    /** An element's largest error is about so many times the root mean square of the first terms that it lacks, as measured. */
    private static final double PEAK = 10;

    /** The field of a source on the boundaries, relative to its amplitude. By reciprocity, errors reach a receiver as such a field does. */
    private static final double OF_SOURCE = 0.1;

    /** Last terms below this share of an element's field are rounding. They do not stand for further ones, and halving would not lessen them. */
    private static final double ROUNDING = 2e-12;

    private final VolumeMesh mesh;
    private final TriangleBasis basis;
    private final FaceEdges edges;

    /** By element: the values at the nodes of its edges, and the coefficients of Dubiner's functions. */
    private final Column[] onEdges;

    private final Column[] modes;

    /** Each source, with the distance within which the mesh does not follow its field. */
    private final Map<Interior.PointLoad, Double> cores;

    VolumeField(
            VolumeMesh mesh,
            TriangleBasis basis,
            FaceEdges edges,
            Column[] nodal,
            Map<Interior.PointLoad, Double> cores) {
        this.mesh = mesh;
        this.basis = basis;
        this.edges = edges;
        this.cores = cores;
        onEdges = Stream.of(nodal).map(own -> own.part(0, basis.onEdges)).toArray(Column[]::new);
        modes = Column.zeros(nodal.length, basis.size);
        Parallel.forRanges("", nodal.length, 64, (from, to) -> {
            for (int k = from; k < to; k++) {
                for (int node = 0; node < basis.size; node++) {
                    Vectors.addMultiple(nodal[k].re()[node], basis.toModes[node], modes[k].re());
                    Vectors.addMultiple(nodal[k].im()[node], basis.toModes[node], modes[k].im());
                }
            }
        });
    }

    /** At a site on a face through which waves pass. */
    public Complex trace(Mesh boundary, Site site) {
        FaceEdges.EdgeWeights own = edges.trace(boundary, site);
        Column weights = new Column(basis.onEdges);
        edges.add(own, Complex.ONE, weights);
        return weights.dot(onEdges[own.element()], basis.onEdges);
    }

    /** A source of a region that is so near a point that the field there is not resolved, with that distance. */
    public Optional<Map.Entry<Interior.PointLoad, Double>> coreAt(Point point, int region) {
        return cores.isEmpty()
                ? Optional.empty()
                : cores.entrySet().stream()
                        .filter(each -> each.getKey().region() == region
                                && each.getKey().position().minus(point).length() < each.getValue())
                        .findFirst();
    }

    /**
     * Sets it at one target, or NaN if that is not in the region.
     *
     * @param side a point beside it, which tells the two sides of a screen apart; or the point itself
     */
    public void set(Point point, Point side, int region, FieldValues result, int target) {
        VolumeMesh.Location found = mesh.locate(side, region)
                .map(own -> side.equals(point) ? own : mesh.in(own.element(), point))
                .map(VolumeMesh.Location::inside)
                .orElse(null);
        if (found == null) {
            result.set(target, Complex.NAN, Complex.NAN, Complex.NAN);
            return;
        }
        double[][] functions = basis.dubiner(found.x(), found.y());
        Column own = modes[found.element()];
        Vectors.set(
                result.value(),
                target,
                new Complex(Vectors.realDot(functions[0], own.re()), Vectors.realDot(functions[0], own.im())));
        if (result.hasGradient()) {
            Element.Frame frame = mesh.elements.get(found.element()).frame(found.x(), found.y());
            Point re = frame.gradient(Vectors.realDot(functions[1], own.re()), Vectors.realDot(functions[2], own.re()));
            Point im = frame.gradient(Vectors.realDot(functions[1], own.im()), Vectors.realDot(functions[2], own.im()));
            result.setGradient(target, new Complex(re.x(), im.x()), new Complex(re.y(), im.y()));
        }
    }

    private double sizeOfDegree(int element, int degree) {
        return modes[element]
                .part(TriangleBasis.firstOfDegree(degree), TriangleBasis.firstOfDegree(degree + 1))
                .norm();
    }

    /** From how the last terms fall. It is zero beside a source, where the field is not taken from the elements. */
    double error(int element) {
        Element own = mesh.elements.get(element);
        if (cores.entrySet().stream()
                .anyMatch(each -> own.size < each.getValue()
                        && own.position(1.0 / 3, 1.0 / 3)
                                        .minus(each.getKey().position())
                                        .length()
                                < each.getValue())) {
            return 0;
        }
        double last = sizeOfDegree(element, basis.degree), before = sizeOfDegree(element, basis.degree - 1);
        double fall = Math.sqrt(Math.min(
                1,
                (last + before)
                        / (sizeOfDegree(element, basis.degree - 2)
                                + sizeOfDegree(element, basis.degree - 3)
                                + Double.MIN_NORMAL)));
        double tail = fall * Math.max(last, fall * before);
        return tail < ROUNDING * modes[element].norm() ? tail : PEAK * tail;
    }

    /** Where it is greatest. */
    public Point worstPlace() {
        return mesh.elements
                .get(IntStream.range(0, modes.length)
                        .boxed()
                        .max(Comparator.comparingDouble(this::error))
                        .orElseThrow())
                .position(1.0 / 3, 1.0 / 3);
    }

    /** What an element's error does everywhere else, given the largest datum. By Galerkin's orthogonality it is the product of two errors' gradients. */
    double pollution(int element, double datum) {
        double gradient = error(element) / PEAK * basis.degree;
        return OF_SOURCE * gradient * gradient / datum;
    }

    /** The sum of those. */
    public double pollution(double datum) {
        return IntStream.range(0, modes.length)
                .mapToDouble(element -> pollution(element, datum))
                .sum();
    }

    /** The largest error in any element. */
    public double largestError() {
        return IntStream.range(0, modes.length).mapToDouble(this::error).max().orElseThrow();
    }
}
