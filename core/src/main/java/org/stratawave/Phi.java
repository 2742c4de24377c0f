package org.stratawave;

import org.stratawave.value.Complex;

/**
 * The fundamental solution Φ, with (Δ + k²)Φ = −δ, outgoing waves and the medium's walls, and its first derivatives. All are NaN where
 * the target is the source.
 *
 * @param value Φ
 * @param dx the derivative in the target's x
 * @param dy the derivative in the target's y
 * @param sourceDx the derivative in the source's x
 * @param sourceDy the derivative in the source's y
 */
public record Phi(Complex value, Complex dx, Complex dy, Complex sourceDx, Complex sourceDy) {}
