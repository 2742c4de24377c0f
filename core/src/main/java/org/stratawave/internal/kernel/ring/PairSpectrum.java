package org.stratawave.internal.kernel.ring;

import org.stratawave.internal.kernel.depth.CauchyColumns;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Exponentials;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.value.Complex;

/** The transform of a Green's function between two heights, with its derivatives in them, at the nodes of one band of ξ. One thread uses it. */
final class PairSpectrum {
    /** The numbers of the parts: the value, and its derivatives in the target's height, the source's, and both. */
    static final int VALUE = 0;

    static final int TARGET = 1;
    static final int SOURCE = 2;
    static final int BOTH = 3;

    final int size;
    final Column[] parts;

    private final Column xi;
    private final Column rates;
    private final Column inverses;
    private final Column[] waves;
    private final double[][] spare;
    private Complex squared = Complex.NAN;

    PairSpectrum(Column xi) {
        this.xi = xi;
        size = xi.size();
        parts = Column.zeros(4, size);
        rates = new Column(size);
        inverses = new Column(size);
        waves = Column.zeros(5, size);
        spare = new double[3][size];
    }

    /** From the depth solutions at the two points. */
    void set(DepthSolutions.DepthSample target, DepthSolutions.DepthSample source, Complex density) {
        Column.multiply(target.value, source.value, parts[VALUE], size);
        Column.multiply(target.slope, source.value, parts[TARGET], size);
        Column.multiply(target.value, source.slope, parts[SOURCE], size);
        Column.multiply(target.slope, source.slope, parts[BOTH], size);
        for (int j = 0; j < size; j++) {
            spare[0][j] = CauchyColumns.power(target.exponents[j] + source.exponents[j]);
        }
        Complex inverseDensity = ComplexMath.inverse(density);
        for (Column part : parts) {
            part.scale(spare[0], size);
            part.scale(inverseDensity, size);
        }
    }

    /** Makes the rates γ those of √(ξ² − k²). */
    void useSquared(Complex other) {
        if (other.equals(squared)) {
            return;
        }
        squared = other;
        Column.multiply(xi, xi, rates, size);
        for (int j = 0; j < size; j++) {
            double re = rates.re()[j] - other.re(),
                    im = rates.im()[j] - other.im(),
                    modulus = Math.sqrt(re * re + im * im);
            double larger = Math.sqrt((modulus + Math.abs(re)) / 2),
                    smaller = Math.abs(im) / (2 * larger),
                    sign = im > 0 && re > 0 ? 1 : -1;
            // To the left of the branch point the root is continued from beneath it.
            rates.re()[j] = re >= 0 ? larger : im > 0 ? -smaller : smaller;
            rates.im()[j] = sign * (re >= 0 ? smaller : larger);
            inverses.re()[j] = rates.re()[j] / modulus;
            inverses.im()[j] = -rates.im()[j] / modulus;
        }
    }

    /** exp(−γ·length) times γ, times 1, and then over each power of γ up to some. They last until the next call. */
    Column[] waves(double length, int powers) {
        for (int j = 0; j < size; j++) {
            spare[0][j] = -length * Turns.PER_RADIAN * rates.im()[j];
            spare[1][j] = -length * rates.re()[j];
        }
        Turns.toCosSin(spare[0], waves[1].re(), waves[1].im(), size);
        Exponentials.of(spare[1], spare[0], spare[2], size);
        waves[1].scale(spare[2], size);
        Column.multiply(waves[1], rates, waves[0], size);
        for (int power = 1; power <= powers; power++) {
            Column.multiply(waves[power], inverses, waves[power + 1], size);
        }
        return waves;
    }

    /** The size at a node of what is left, relative to that of a free wave which has not decayed. */
    double share(int node) {
        double square = xi.square(node);
        return 2
                * Math.sqrt(parts[VALUE].square(node) * square
                        + parts[TARGET].square(node)
                        + parts[SOURCE].square(node)
                        + parts[BOTH].square(node) / square);
    }
}
