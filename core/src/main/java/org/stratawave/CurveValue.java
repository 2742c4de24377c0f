package org.stratawave;

import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * A field at one point of a curve.
 *
 * @param arcLength the distance from the curve's start, anticlockwise if it is closed
 * @param point where it is
 * @param normal the shape's unit normal
 * @param value u
 * @param normalDerivative ∂u/∂n
 */
public record CurveValue(double arcLength, Point point, Point normal, Complex value, Complex normalDerivative) {}
