package org.stratawave.internal.kernel.ring;

import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.value.Complex;

/** For some ξ and each harmonic, the sum of what rings radiate through f(y)·Jₘ(ξr). One thread uses it. */
public final class RingMoments {
    /** By harmonic. */
    public final Column[] sums;

    private final Column xi;
    private final int size;
    private final BesselOrders bessel;
    private final Column[] work;

    public RingMoments(Column xi, int harmonics) {
        this.xi = xi;
        size = xi.size();
        sums = Column.zeros(harmonics, size);
        bessel = new BesselOrders(harmonics / 2 - 1, size);
        work = Column.zeros(5, size);
    }

    /** Given f and its slope at the ring's height, and a factor. */
    public void add(RingEmitter ring, Column value, Column slope, Complex factor) {
        bessel.moveTo(xi, ring.position().x());
        Column outwards = work[0], upwards = work[1], ofCharge = work[2], ofDipole = work[3], turning = work[4];
        Column.multiply(ring.normal().x(), value, xi, outwards, size);
        upwards.copy(slope, ring.normal().y(), size);
        for (int order = 0; 2 * order < sums.length; order++) {
            Column.multiply(value, bessel.of(order), ofCharge, size);
            Column.multiply(upwards, bessel.of(order), ofDipole, size);
            bessel.neighbours(order, -1, turning);
            ofDipole.addProducts(outwards, turning, size);
            for (int harmonic = 2 * order; harmonic < 2 * order + 2; harmonic++) {
                Complex charge = ring.charges().get(harmonic).times(factor),
                        dipole = ring.dipoles().get(harmonic).times(factor);
                if (!KernelMix.isZero(charge) || !KernelMix.isZero(dipole)) {
                    sums[harmonic].addTwo(
                            charge.re(), charge.im(), ofCharge, dipole.re(), dipole.im(), ofDipole, 0, size);
                }
            }
        }
    }
}
