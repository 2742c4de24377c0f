package org.stratawave.internal.modes.guided;

import java.util.List;
import org.stratawave.internal.kernel.layered.LayeredMedium;
import org.stratawave.internal.kernel.layered.TaylorCell;
import org.stratawave.internal.kernel.spectral.TaylorExpansion;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/** Carries f₋ from the bottom of a medium to its top, for many ξ², and compares it there with f₊. */
final class Shooting {
    /** By node: the Wronskian as a double times a power of two, and how many modes have a greater ξ² if there is no loss. */
    final Complex[] wronskians;

    final int[] exponents;
    final int[] modesAbove;

    /** The cells must be thin enough for every ξ², so that none has two zeros in one. */
    Shooting(LayeredMedium medium, List<TaylorCell> cells, Complex[] squares) {
        int size = squares.length;
        wronskians = new Complex[size];
        exponents = new int[size];
        modesAbove = new int[size];
        Column own = new Column(size), value = new Column(size), flux = new Column(size);
        for (int m = 0; m < size; m++) {
            own.set(m, squares[m]);
            Jet start =
                    medium.leaving(ComplexMath.sqrt(squares[m]), cells.get(0).bottom(), -1);
            value.set(m, start.value());
            flux.set(m, start.slope());
        }
        TaylorExpansion series = new TaylorExpansion(own);
        for (TaylorCell cell : cells) {
            Parallel.stopIfInterrupted();
            cell.start(series, 1, value, flux);
            series.at(cell.top() - cell.bottom(), value, flux);
            for (int m = 0; m < size; m++) {
                // It starts positive, so its sign tells whether the count of its zeros is even.
                modesAbove[m] += (value.re()[m] < 0) == (modesAbove[m] % 2 == 0) ? 1 : 0;
                int exponent = Math.getExponent(ComplexMath.modulus(value.get(m))
                        + ComplexMath.modulus(flux.get(m)) * (cell.top() - cell.bottom()));
                value.set(m, value.get(m).times(Math.scalb(1.0, -exponent)));
                flux.set(
                        m,
                        flux.get(m)
                                .times(Math.scalb(1.0, -exponent)
                                        / cell.stratum().density()));
                exponents[m] += exponent;
            }
        }
        for (int m = 0; m < size; m++) {
            Jet upper = medium.leaving(
                    ComplexMath.sqrt(squares[m]), cells.get(cells.size() - 1).top(), 1);
            wronskians[m] = new Jet(value.get(m), flux.get(m)).wronskian(upper);
            modesAbove[m] += wronskians[m].re() * value.re()[m] * upper.value().re() < 0 ? 1 : 0;
        }
    }
}
