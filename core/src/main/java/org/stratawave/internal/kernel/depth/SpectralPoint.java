package org.stratawave.internal.kernel.depth;

import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;

/**
 * A value of ξ², and the sheet of each half-space's square root there. Every branch cut runs straight up from its k², so
 * the lower half-plane is physical. See "The depth equation" in docs/method/strata.md.
 *
 * @param anchor with the offset it makes ξ². If it is a branch point, their distance is known to full precision.
 * @param root that of the offset, if the anchor is a branch point
 * @param sheet the roots are continued from the side of each cut that this value is on. If its imaginary part is infinite,
 *     they come round above each branch point instead.
 */
public record SpectralPoint(Complex anchor, Complex offset, Complex root, Complex sheet) {
    public static SpectralPoint of(Complex square) {
        return continued(square, square);
    }

    public static SpectralPoint continued(Complex square, Complex sheet) {
        return new SpectralPoint(square, Complex.ZERO, Complex.ZERO, sheet);
    }

    /** The branch point plus the square of a root, which may be on either sheet. */
    public static SpectralPoint beside(Complex branchPoint, Complex root, Complex sheet) {
        return new SpectralPoint(branchPoint, root.times(root), root, sheet);
    }

    public Complex square() {
        return anchor.plus(offset);
    }

    /** This less another value, without cancellation near the anchor. */
    public Complex minus(Complex other) {
        return anchor.minus(other).plus(offset);
    }

    public Complex minus(SpectralPoint other) {
        return minus(other.anchor).minus(other.offset);
    }

    /** The point a short way from this one, on the same sheet. */
    public SpectralPoint plus(Complex step) {
        Complex moved = offset.plus(step), next = ComplexMath.sqrt(moved);
        boolean same = next.re() * root.re() + next.im() * root.im() >= 0;
        return new SpectralPoint(anchor, moved, same ? next : next.unaryMinus(), sheet);
    }

    /** The ξ of a wave that travels or decays towards greater x. */
    public Complex wavenumber() {
        Complex square = square(), principal = ComplexMath.sqrt(square);
        return square.re() < 0 && principal.im() < 0 ? principal.unaryMinus() : principal;
    }

    /** The same for a wave whose energy travels against its phase. It is just above the negative axis, at least. */
    public Complex backwardWavenumber() {
        Complex principal = ComplexMath.sqrt(square());
        return new Complex(-principal.re(), Math.max(-principal.im(), 1e-14 * principal.re()));
    }

    /** The γ = √(ξ² − k²) of a half-space. */
    public Complex decayRate(Complex squared) {
        return anchor.equals(squared) ? root : continuedRoot(minus(squared), squared);
    }

    /** The root of ξ² less a branch point, continued from this sheet's side of its cut. */
    public Complex continuedRoot(Complex difference, Complex branchPoint) {
        boolean right = sheet.re() == branchPoint.re() ? sheet.im() > branchPoint.im() : sheet.re() > branchPoint.re();
        return right
                ? ComplexMath.sqrt(difference)
                : ComplexMath.sqrt(difference.unaryMinus())
                        .times(new Complex(0, sheet.im() == Double.POSITIVE_INFINITY ? 1 : -1));
    }

    /** That of a node of a path in ξ. */
    public static SpectralPoint ofWavenumber(Complex xi) {
        return of(xi.times(xi));
    }

    public static List<SpectralPoint> ofWavenumbers(Column xi) {
        return IntStream.range(0, xi.size())
                .mapToObj(m -> ofWavenumber(xi.get(m)))
                .toList();
    }
}
