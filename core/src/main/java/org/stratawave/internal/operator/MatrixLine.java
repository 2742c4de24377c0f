package org.stratawave.internal.operator;

import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Separable;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.value.Complex;

/**
 * A row or a column of a matrix, as one region sees it: what an equation takes of the region's kernel at its site, or what
 * an unknown gives to it.
 *
 * @param place its number among the rows or columns that were asked for
 * @param value the factor of the kernel
 * @param normal that of its derivative along the site's normal
 */
record MatrixLine(int place, Site site, Complex value, Complex normal) {
    DoubleDoublePoint position() {
        return site.position();
    }

    static Envelope box(List<MatrixLine> lines) {
        Envelope box = new Envelope();
        lines.forEach(
                line -> box.expandToInclude(line.position().x(), line.position().y()));
        return box;
    }

    static List<MatrixLine> ascending(List<MatrixLine> lines) {
        return lines.stream()
                .sorted(Comparator.comparing(MatrixLine::position, DoubleDoublePoint.UPWARDS))
                .toList();
    }

    /** Overwrites a column with its combination of some factors and their normal derivatives. */
    void combine(Separable.Factors factors, Column result) {
        result.clear(result.size());
        if (value.re() != 0 || value.im() != 0) {
            result.add(value, factors.value(), result.size());
        }
        if (hasNormal()) {
            result.add(normal.times(site.normal().x()), factors.dx(), result.size());
            result.add(normal.times(site.normal().y()), factors.dy(), result.size());
        }
    }

    boolean hasNormal() {
        return normal.re() != 0 || normal.im() != 0;
    }
}
