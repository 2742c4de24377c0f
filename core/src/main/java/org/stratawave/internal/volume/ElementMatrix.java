package org.stratawave.internal.volume;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.numerics.algebra.Block;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** An element's part of ∫(∇u·∇v − k²uv)/ρ − i∮λuv/ρ, between its Lagrange functions. The second integral is over any faces. With it comes its product with a field of 1, in which the stiffness has no part. */
record ElementMatrix(Block matrix, Column ofConstant) {
    private static final double NEGLIGIBLE = 1e-13;

    static ElementMatrix of(Element element, TriangleBasis basis) {
        Block matrix = Block.zero(basis.size, basis.size);
        Column squares = element.squares(basis);
        Element.Frame[] frames = new Element.Frame[squares.size()];
        Element.Frame middle = element.frame(1.0 / 3, 1.0 / 3);
        Arrays.setAll(
                frames,
                q -> element.coarse.isCurved() ? element.frame(basis.points[q][0], basis.points[q][1]) : middle);
        double[][] re = Stream.of(matrix.columns()).map(Column::re).toArray(double[][]::new),
                im = Stream.of(matrix.columns()).map(Column::im).toArray(double[][]::new);
        addMass(element, basis, frames, squares.re(), re);
        addMass(element, basis, frames, squares.im(), im);
        Elimination.mirror(matrix);
        for (int edge = 0; edge < 3; edge++) {
            Face face = element.face(edge);
            if (face != null && !face.isSoft()) {
                addFace(element, edge, face.lambda().times(new Complex(0, -1)), basis, matrix);
            }
        }
        Column sums = sums(matrix);
        if (element.coarse.isCurved()) {
            addCurvedStiffness(basis, frames, re);
        } else {
            addStiffness(middle, basis, matrix);
        }
        Elimination.mirror(matrix);
        Complex inverseDensity = ComplexMath.inverse(element.coarse.medium().density());
        Stream.concat(Stream.of(sums), Stream.of(matrix.columns()))
                .forEach(column -> column.scale(inverseDensity, basis.size));
        return new ElementMatrix(matrix, sums);
    }

    private static Column sums(Block matrix) {
        Column sums = new Column(matrix.height());
        Stream.of(matrix.columns()).forEach(column -> sums.add(1, 0, column, 0, sums.size()));
        return sums;
    }

    /**
     * The step that eliminates its inner nodes, and keeps some outer ones. Rounding in the stiffness would act as a source in every element, however small, and add up
     * at a corner. So the diagonal is corrected to give a constant what the other terms alone do.
     */
    Elimination inside(TriangleBasis basis, int[] nodes) {
        Elimination step = Elimination.of(
                matrix, IntStream.range(basis.onEdges, basis.size).toArray(), nodes);
        if (nodes.length == basis.onEdges) {
            Column[] wanted = {ofConstant.pick(nodes)};
            Elimination.subtract(
                    step.multipliers(),
                    new Column[] {ofConstant.part(basis.onEdges, basis.size)},
                    wanted,
                    0,
                    1,
                    nodes.length);
            Column found = sums(step.rest());
            IntStream.range(0, nodes.length)
                    .forEach(j ->
                            step.rest().columns()[j].add(j, wanted[0].get(j).minus(found.get(j))));
        }
        return step;
    }

    /** For the real or the imaginary part of k². No quadrature is needed where it changes by less than the stiffness is rounded. */
    private static void addMass(
            Element element, TriangleBasis basis, Element.Frame[] frames, double[] squares, double[][] columns) {
        DoubleSummaryStatistics range = DoubleStream.of(squares).summaryStatistics();
        boolean even = (range.getMax() - range.getMin()) * element.size * element.size < NEGLIGIBLE;
        if (even && (!element.coarse.isCurved() || range.getMax() == 0)) {
            IntStream.range(0, basis.size)
                    .forEach(j -> Vectors.addMultiple(
                            -range.getAverage() * frames[0].jacobian() / 2, basis.mass[j], columns[j]));
        } else {
            addProducts(basis.values, q -> -squares[q] * basis.weights[q] * frames[q].jacobian() / 2, columns);
        }
    }

    private static void addCurvedStiffness(TriangleBasis basis, Element.Frame[] frames, double[][] columns) {
        for (Point axis : List.of(new Point(1, 0), new Point(0, 1))) {
            double[][] slopes = new double[frames.length][];
            for (int q = 0; q < frames.length; q++) {
                slopes[q] = Vectors.times(frames[q].gradient(1, 0).dot(axis), basis.across[q]);
                Vectors.addMultiple(frames[q].gradient(0, 1).dot(axis), basis.up[q], slopes[q]);
            }
            addProducts(slopes, q -> basis.weights[q] * frames[q].jacobian() / 2, columns);
        }
    }

    /** Above the diagonal: the weighted sums, over the points, of the products of two functions. */
    private static void addProducts(double[][] byPoint, IntToDoubleFunction weight, double[][] columns) {
        double[] weights =
                IntStream.range(0, byPoint.length).mapToDouble(weight).toArray();
        double[] factors = new double[byPoint.length];
        for (int j = 0; j < columns.length; j++) {
            for (int q = 0; q < factors.length; q++) {
                factors[q] = weights[q] * byPoint[q][j];
            }
            Column.addCombination(factors, byPoint, columns[j], j + 1);
        }
    }

    private static void addStiffness(Element.Frame frame, TriangleBasis basis, Block matrix) {
        Point first = frame.gradient(1, 0), second = frame.gradient(0, 1);
        double[] factors = {first.dot(first), first.dot(second), second.dot(second)};
        for (int j = 0; j < basis.size; j++) {
            for (int part = 0; part < factors.length; part++) {
                Vectors.addMultiple(
                        factors[part] * frame.jacobian() / 2, basis.stiffness[part][j], matrix.columns()[j].re());
            }
        }
    }

    private static void addFace(Element element, int edge, Complex factor, TriangleBasis basis, Block matrix) {
        GaussRule rule = GaussRule.of(basis.degree + 6);
        for (int q = 0; q < rule.order; q++) {
            double[] at = TriangleBasis.onEdge(edge, rule.nodes[q]), values = basis.alongEdge(rule.nodes[q]);
            Element.Frame frame = element.frame(at[0], at[1]);
            double weight = rule.weights[q]
                    * (edge == 0 ? frame.first() : edge == 1 ? frame.second().minus(frame.first()) : frame.second())
                            .length();
            for (int j = 0; j < values.length; j++) {
                for (int i = 0; i < values.length; i++) {
                    double product = weight * values[i] * values[j];
                    matrix.columns()[basis.edgeNode(edge, j)].add(
                            basis.edgeNode(edge, i), product * factor.re(), product * factor.im());
                }
            }
        }
    }
}
