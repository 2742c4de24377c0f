package org.stratawave.internal.operator;

import java.util.List;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.mesh.Site;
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
    static Emitter[] emitters(List<MatrixLine> lines) {
        return lines.stream()
                .map(line -> Emitter.of(line.site.position(), line.site.normal(), line.value, line.normal, 0))
                .toArray(Emitter[]::new);
    }

    /** A column with some value of its unknown. Sums leave it out for a target so close that they would lose digits. */
    Emitter radiating(Complex unknown) {
        return Emitter.of(
                site.position(), site.normal(), value.times(unknown), normal.times(unknown), site.weight() / 4);
    }

    boolean hasNormal() {
        return normal.re() != 0 || normal.im() != 0;
    }
}
