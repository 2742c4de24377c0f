package org.stratawave.internal.kernel.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.Bessel;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.value.Complex;

/** The waves ξ·J₀(ξr), or their outgoing halves ξ·H₀(ξr)/2, of sources on an axis. */
public final class CylindricalWaves implements HorizontalWaves {
    private static final int MOST_TERMS = 40;

    /** Hankel's series (DLMF 10.17) for the orders 0 and 1, in powers of i/z. */
    private static final double[][] SERIES = new double[2][MOST_TERMS];

    static {
        for (int order = 0; order < 2; order++) {
            SERIES[order][0] = 1;
            for (int k = 1; k < MOST_TERMS; k++) {
                SERIES[order][k] = SERIES[order][k - 1] * (4 * order * order - (2 * k - 1) * (2 * k - 1)) / (8.0 * k);
            }
        }
    }

    private final Column xi;
    private final boolean outgoing;
    private final double accuracy;
    private final int size;
    private final double[] moduli;
    private final double unit;
    private final PlanePhases phases;
    private final Column[] waves;

    /** By power of 1/r: (i/ξ)ᵏ·√(ξ/2π). They are made as they are needed. */
    private final List<Column> powers = new ArrayList<>();

    private final Column step;
    private final Column[] halves;

    public CylindricalWaves(Column xi, boolean outgoing, double accuracy) {
        this.xi = xi;
        this.outgoing = outgoing;
        this.accuracy = Math.max(accuracy, 1e-16);
        size = xi.size();
        phases = new PlanePhases(xi, outgoing ? 1 : 2);
        waves = Column.zeros(2, size);
        halves = Column.zeros(2, size);
        step = new Column(size);
        moduli = new double[size];
        Column first = new Column(size);
        double largest = xi.largest();
        for (int m = 0; m < size; m++) {
            moduli[m] = Math.sqrt(xi.square(m));
            first.set(m, ComplexMath.sqrt(xi.get(m).times(Turns.PER_RADIAN)));
            // In units of the largest ξ, and none so small that its powers overflow. The series is not used for those.
            step.set(
                    m,
                    moduli[m] < 1e-6 * largest
                            ? Complex.ZERO
                            : Complex.I.div(xi.get(m)).times(largest));
        }
        unit = largest;
        powers.add(first);
    }

    @Override
    public int sides() {
        return 1;
    }

    @Override
    public void atSource(double x, Column[] values, Column[] slopes) {
        Arrays.fill(values[0].re(), 1);
        Arrays.fill(values[0].im(), 0);
        Stream.of(slopes).forEach(slope -> slope.clear(size));
    }

    @Override
    public void atTarget(double radius, Column[] values, Column[] slopes) {
        // The series' least term is about exp(−2|z|).
        double near = Math.max((1 - Math.log(accuracy) / 2) / radius, 1e-6 * unit), least = Double.POSITIVE_INFINITY;
        for (double modulus : moduli) {
            least = modulus >= near && modulus < least ? modulus : least;
        }
        if (Double.isFinite(least)) {
            phases.atTarget(radius, waves, new Column[0]);
            far(0, radius, least, values[0]);
            for (Column slope : slopes) {
                far(1, radius, least, slope);
                Column.multiply(-1, slope, xi, slope, size);
            }
        }
        for (int m = 0; m < size; m++) {
            if (!(moduli[m] >= near)) {
                Complex own = xi.get(m), z = own.times(radius);
                Jet wave = outgoing
                        ? Bessel.hankel(z).times(own.div(2))
                        : Bessel.regular(z, accuracy).times(own);
                values[0].set(m, wave.value());
                for (Column slope : slopes) {
                    slope.set(m, wave.slope().times(own));
                }
            }
        }
    }

    private void far(int order, double radius, double least, Column result) {
        halves[0].clear(size);
        halves[1].clear(size);
        double factor = 1 / Math.sqrt(radius), decay = 1;
        for (int k = 0;
                k < MOST_TERMS && k <= 2 * least * radius && Math.abs(SERIES[order][k]) * decay > accuracy / 2;
                k++) {
            if (k == powers.size()) {
                powers.add(new Column(size));
                Column.multiply(powers.get(k - 1), step, powers.get(k), size);
            }
            halves[outgoing ? 0 : k % 2].add(SERIES[order][k] * factor, 0, powers.get(k), 0, size);
            factor /= unit * radius;
            decay /= least * radius;
        }
        Complex turn = Complex.polar(1, -Math.PI / 4 - order * Math.PI / 2);
        if (outgoing) {
            Column.multiply(halves[0], waves[0], result, size);
            result.scale(turn, size);
            return;
        }
        // From the even and the odd terms to their sum, for the outgoing wave, and their difference.
        halves[0].add(1, 0, halves[1], 0, size);
        Column.multiply(halves[0], waves[0], result, size);
        result.scale(turn, size);
        halves[0].add(-2, 0, halves[1], 0, size);
        halves[0].scale(turn.conjugate(), size);
        result.addProducts(halves[0], waves[1], size);
    }
}
