package org.stratawave.internal.kernel.ring;

import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.value.Point;

/**
 * A ring that radiates charge·G + dipole·∂G/∂n, both for each radian of it. They are given by harmonic: 2m stands for cos(mφ), and 2m + 1 for sin(mφ).
 */
public record RingEmitter(DoubleDoublePoint position, Point normal, Column charges, Column dipoles) {}
