package org.stratawave.internal.kernel.layered;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stratawave.internal.kernel.spectral.TaylorExpansion;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * A slice of a stratum, thin enough for one Taylor series.
 *
 * @param radians its thickness times the greatest rate in it
 */
public record TaylorCell(Stratum stratum, double bottom, double top, double radians) {
    /** Starts a series from its bottom (1) or its top (−1), where the solution has a value and a slope over the density. */
    public void start(TaylorExpansion series, int direction, Column value, Column flux) {
        double step = direction * (top - bottom);
        series.start(
                trimmed(stratum.taylor(direction > 0 ? bottom : top, step), step * step),
                step,
                radians,
                stratum.density(),
                value,
                flux);
    }

    /** Drops the last coefficients if, times a scale, they do not matter. */
    static Complex[] trimmed(Complex[] powers, double scale) {
        int size = powers.length;
        while (size > 1 && ComplexMath.modulus(powers[size - 1]) * scale < 1e-17) {
            size--;
        }
        return Arrays.copyOf(powers, size);
    }

    /** The number of the cell at a height; on a boundary, of that above. Past either end it is the nearest. */
    static int indexOf(List<TaylorCell> cells, double y, double rest) {
        int low = 0, high = cells.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if ((y - cells.get(middle).bottom) + rest >= 0) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Divides a finite stratum evenly. */
    public static List<TaylorCell> of(Stratum part, double rate, double radians) {
        double all = rate * (part.top() - part.bottom());
        Require.that(all < 1e7, "the medium is over a million wavelengths deep between its layers and the points");
        int count = (int) Math.max(1, Math.ceil(all / radians));
        IntToDoubleFunction edge =
                k -> k == count ? part.top() : part.bottom() + (part.top() - part.bottom()) * k / count;
        return IntStream.range(0, count)
                .mapToObj(k -> new TaylorCell(part, edge.applyAsDouble(k), edge.applyAsDouble(k + 1), all / count))
                .toList();
    }
}
