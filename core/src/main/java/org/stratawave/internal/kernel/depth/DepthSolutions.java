package org.stratawave.internal.kernel.depth;

import java.util.Arrays;
import java.util.List;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.numerics.special.ScaledJet;
import org.stratawave.value.Complex;

/**
 * For some ξ, the solutions f₋ and f₊ that meet the lower and the upper termination, kept at some edges. They are scaled so
 * that the transform of G is f₋ at the lower point times f₊ at the higher, over the density at the source.
 */
public final class DepthSolutions {
    /** Nodes share a march while their ξ², with the greatest k² added, are within this ratio. */
    private static final double ALIKE = 4;

    public final int size;
    private final DepthEquation equation;
    private final double spacing;
    private final long[] edges;
    private final NodePowers nodes;

    /** By edge. */
    private final CauchyColumns[] lower;

    private final CauchyColumns[] upper;

    /**
     * @param edges ascending, in units of the spacing
     * @param divisors the logarithms of what stands in for each Wronskian, as its derivative does at a pole; or none
     */
    public DepthSolutions(
            DepthEquation equation,
            List<SpectralPoint> points,
            Termination.Branch branch,
            List<Complex> divisors,
            double spacing,
            long[] edges) {
        this(equation, points, branch, divisors, spacing, edges, new MarchPlan(ALIKE, equation.accuracy));
    }

    /** For the nodes of a path, which are on the physical sheet. */
    public static DepthSolutions physical(
            DepthEquation equation, List<SpectralPoint> points, double spacing, long[] edges) {
        return new DepthSolutions(equation, points, Termination.Branch.PHYSICAL, List.of(), spacing, edges);
    }

    /** For nodes of about one size that decay within a few cells, so that the errors of many do not add up. */
    public static DepthSolutions evanescent(
            DepthEquation equation, List<SpectralPoint> points, double spacing, long[] edges, double accuracy) {
        return new DepthSolutions(
                equation,
                points,
                Termination.Branch.PHYSICAL,
                List.of(),
                spacing,
                edges,
                new MarchPlan(Double.POSITIVE_INFINITY, Math.max(accuracy, equation.accuracy)));
    }

    private record MarchPlan(double alike, double accuracy) {}

    private DepthSolutions(
            DepthEquation equation,
            List<SpectralPoint> points,
            Termination.Branch branch,
            List<Complex> divisors,
            double spacing,
            long[] edges,
            MarchPlan plan) {
        this.equation = equation;
        this.spacing = spacing;
        this.edges = edges;
        size = points.size();
        nodes = new NodePowers(points);
        lower = march(points, 1, branch, plan);
        upper = march(points, -1, branch, plan);
        Column factors = new Column(size);
        int[] steps = new int[size];
        for (int m = 0; m < size; m++) {
            Complex divisor = divisors.isEmpty()
                    ? lower[0].get(m).wronskian(upper[0].get(m))
                    : CauchyColumns.mantissa(divisors.get(m));
            factors.set(m, Complex.ONE.div(divisor));
            steps[m] = divisors.isEmpty()
                    ? lower[0].exponents[m] + upper[0].exponents[m]
                    : CauchyColumns.steps(divisors.get(m));
        }
        for (CauchyColumns each : upper) {
            Column.multiply(each.value, factors, each.value, size);
            Column.multiply(each.flux, factors, each.flux, size);
            Arrays.setAll(each.exponents, m -> each.exponents[m] - steps[m]);
        }
        for (CauchyColumns[] all : List.of(lower, upper)) {
            for (int e = 1; e < edges.length; e++) {
                all[e].exponents =
                        Arrays.equals(all[e].exponents, all[e - 1].exponents) ? all[e - 1].exponents : all[e].exponents;
            }
        }
    }

    private CauchyColumns[] march(
            List<SpectralPoint> points, int direction, Termination.Branch branch, MarchPlan plan) {
        CauchyColumns[] kept = new CauchyColumns[edges.length];
        Arrays.setAll(kept, e -> new CauchyColumns(size));
        double floor = equation.typicalSquare;
        for (int from = 0, to = 1; from < size; from = to++) {
            double bound =
                    plan.alike * (floor + ComplexMath.modulus(points.get(from).square()));
            while (to < size && ComplexMath.modulus(points.get(to).square()) <= bound) {
                to++;
            }
            int first = direction > 0 ? 0 : edges.length - 1;
            DepthMarch march = new DepthMarch(
                    equation, points.subList(from, to), direction, edges[first] * spacing, branch, plan.accuracy);
            for (int e = first; e >= 0 && e < edges.length; e += direction) {
                march.advanceTo(edges[e] * spacing);
                kept[e].value.paste(from, march.solution.value);
                kept[e].flux.paste(from, march.solution.flux);
                System.arraycopy(march.solution.exponents, 0, kept[e].exponents, from, to - from);
            }
        }
        return kept;
    }

    /** The logarithms of the Wronskian. Analytic ones have the scale that divisors must have. */
    public static Complex[] logWronskians(
            DepthEquation equation, List<SpectralPoint> points, Termination.Branch branch) {
        DepthMarch march = new DepthMarch(equation, points, 1, equation.upper.height(), branch, equation.accuracy);
        double top = march.edgeBeyond(equation.upper.height());
        march.advanceTo(top);
        Complex[] logarithms = new Complex[points.size()];
        Arrays.setAll(logarithms, m -> {
            ScaledJet end = equation.upper.at(points.get(m), top, branch);
            Complex wronskian = march.solution.get(m).wronskian(end.jet());
            // A zero may be hit exactly.
            return ComplexMath.log(wronskian.abs() > 0 ? wronskian : Complex.of(1e-100))
                    .plus(end.logarithm())
                    .plus(march.solution.logarithm(m));
        });
        return logarithms;
    }

    /** f₋ just above a layer's bottom (−1), or f₊ just below its top (1), on any scale. */
    public static DepthSample atFace(DepthEquation equation, List<SpectralPoint> points, double face, int side) {
        double
                greatest =
                        points.stream()
                                .mapToDouble(point -> ComplexMath.modulus(point.square()))
                                .max()
                                .orElseThrow(),
                spacing = equation.spacing(Math.sqrt(greatest), new Heights(face, face));
        long[] edges = {DepthEquation.edge(face, spacing)};
        DepthReader reader =
                physical(equation, List.copyOf(points), spacing, edges).exactReader();
        reader.moveTo(face, side < 0 ? 0 : -DoubleDoublePoint.LEAN);
        return reader.read(side);
    }

    /** One whose series are summed to rounding. */
    public DepthReader exactReader() {
        return new DepthReader(1e-16);
    }

    /** The exponents of f₋ (−1) or f₊ (1) at the points that are reached from an edge. */
    public int[] exponents(int side, long edge) {
        return (side < 0 ? lower : upper)[Arrays.binarySearch(edges, edge)].exponents;
    }

    /** f₋ or f₊ at a height, for every node. One object may serve a whole loop. */
    public static final class DepthSample {
        public final Column value;
        public final Column slope;

        /** As in {@link CauchyColumns}. */
        public int[] exponents = {};

        public DepthSample(int size) {
            value = new Column(size);
            slope = new Column(size);
        }

        public Jet get(int node) {
            return new Jet(value.get(node), slope.get(node));
        }
    }

    /** Evaluates the solutions at one point after another. One thread uses it. */
    public final class DepthReader {
        private final double accuracy;
        private final Column[] entries = Column.zeros(TransferMatrix.ENTRIES, size);
        private final Column scratch = new Column(TransferMatrix.ENTRIES * TransferMatrix.TERMS);
        private Complex density = Complex.ONE;
        private boolean slopes;
        private int edge;

        public DepthReader(double accuracy) {
            this.accuracy = accuracy;
        }

        public void moveTo(DepthPoint point, boolean withSlopes) {
            edge = edges[edge] == point.edge ? edge : Arrays.binarySearch(edges, point.edge);
            density = point.density;
            slopes = withSlopes;
            point.matrix.evaluate(slopes ? 4 : 2, nodes, accuracy, scratch, entries);
        }

        /** To the height y plus a small rest, with the slopes. */
        public void moveTo(double y, double rest) {
            moveTo(equation.point(y, rest, spacing, accuracy), true);
        }

        /** That at the present point. */
        public Complex density() {
            return density;
        }

        /** What the value and the flux at the edge give to the value there, and then to the flux. They may be overwritten. */
        public Column[] transfer() {
            return entries;
        }

        /** f₋ (−1) or f₊ (1) at the edge. */
        public CauchyColumns start(int side) {
            return (side < 0 ? lower : upper)[edge];
        }

        /** f₋ (−1) or f₊ (1) at the present point. */
        public DepthSample read(int side) {
            return read(side, new DepthSample(size));
        }

        /** The same, into a given sample. */
        public DepthSample read(int side, DepthSample result) {
            CauchyColumns start = start(side);
            Column.multiply(entries[0], start.value, result.value, size);
            result.value.addProducts(entries[1], start.flux, size);
            if (slopes) {
                Column.multiply(entries[2], start.value, result.slope, size);
                result.slope.addProducts(entries[3], start.flux, size);
                result.slope.scale(density, size);
            }
            result.exponents = start.exponents;
            return result;
        }
    }
}
