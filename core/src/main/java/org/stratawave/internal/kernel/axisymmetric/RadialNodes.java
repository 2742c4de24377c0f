package org.stratawave.internal.kernel.axisymmetric;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.value.Complex;

/** The radii at which a field is computed, in order to know it at some others: those themselves, or fewer on panels. */
final class RadialNodes {
    /** It interpolates to rounding over so many radians, or over a doubling of the distance from the axis. */
    private static final GaussRule RULE = GaussRule.of(32);

    private static final double RADIANS = 20;

    /** They ascend. */
    final double[] radii;

    /** The ends of the panels, or none. */
    private final double[] marks;

    /** The wanted radii are distinct, and ascend. */
    RadialNodes(double[] wanted, double wavenumber) {
        DoubleStream.Builder ends = DoubleStream.builder().add(wanted[0]);
        int panels = 0;
        for (double end = wanted[0]; end < wanted[wanted.length - 1] && panels * RULE.order < wanted.length; panels++) {
            end = Math.min(wanted[wanted.length - 1], end + Math.min(end, RADIANS / wavenumber));
            ends.add(end);
        }
        boolean fewer = panels > 0 && panels * RULE.order < wanted.length;
        marks = fewer ? ends.build().toArray() : new double[0];
        radii = fewer
                ? IntStream.range(0, panels)
                        .boxed()
                        .flatMapToDouble(p ->
                                DoubleStream.of(RULE.nodes).map(x -> marks[p] + x * (marks[p + 1] - marks[p])))
                        .toArray()
                : wanted;
    }

    /** The field at a wanted radius, from a column of it at these. */
    Complex at(double radius, Column values) {
        if (marks.length == 0) {
            return values.get(Arrays.binarySearch(radii, radius));
        }
        int found = Arrays.binarySearch(marks, radius),
                panel = Math.min(marks.length - 2, found >= 0 ? found : -found - 2);
        double[] basis = new double[RULE.order];
        RULE.basis((radius - marks[panel]) / (marks[panel + 1] - marks[panel]), basis);
        double re = 0, im = 0;
        for (int j = 0; j < basis.length; j++) {
            re += basis[j] * values.re()[panel * RULE.order + j];
            im += basis[j] * values.im()[panel * RULE.order + j];
        }
        return new Complex(re, im);
    }
}
