package org.stratawave.internal.kernel.ring;

import org.stratawave.value.Complex;

/** The factors of a kernel: of G, of its derivatives along the target's normal and the source's, and of that along both. */
public record KernelMix(Complex value, Complex atTarget, Complex atSource, Complex atBoth) {
    /** What the source gets from the target instead, if G is then so many times as large. */
    public KernelMix swapped(Complex factor) {
        return new KernelMix(value.times(factor), atSource.times(factor), atTarget.times(factor), atBoth.times(factor));
    }

    public boolean isNone() {
        return isZero(value) && isZero(atTarget) && isZero(atSource) && !isMixed();
    }

    /** Whether it is hypersingular. */
    public boolean isMixed() {
        return !isZero(atBoth);
    }

    static boolean isZero(Complex z) {
        return z.re() == 0 && z.im() == 0;
    }
}
