package org.stratawave.internal.kernel.poles;

import java.util.List;
import java.util.Optional;
import org.stratawave.internal.kernel.depth.SpectralPoint;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;

/** A map from the unit disc to values of ξ², in which the Wronskian is analytic. */
sealed interface DiscChart {
    /** Within so many radii of the centre, a zero counts only on its own sheet. */
    double NEAR = 1.5;

    SpectralPoint at(Complex z);

    /** That of ξ². */
    Complex derivative(Complex z);

    /** The chart of a smaller disc within this one. */
    DiscChart part(Complex z, double radius);

    /** The z of a value of ξ², on the chart's own side of any cut. */
    Complex placeOf(Complex square);

    /** The z of a point, whichever sheet it is on. */
    Complex placeOf(SpectralPoint point);

    /** Whether a z is on the chart's own side of any cut. */
    boolean isOnSheet(Complex z);

    /** The z of a zero of the Wronskian; or nothing if that z is near the disc, but on another sheet. */
    default Optional<Complex> placeOfZero(SpectralPoint zero, List<Complex> branchPoints) {
        Complex z = placeOf(zero);
        return ComplexMath.modulus(z) > NEAR || haveOneSheet(at(z), zero, branchPoints)
                ? Optional.of(z)
                : Optional.empty();
    }

    /** Whether two points at one ξ² have the same roots. */
    private static boolean haveOneSheet(SpectralPoint first, SpectralPoint second, List<Complex> branchPoints) {
        return branchPoints.stream()
                .allMatch(each -> first.decayRate(each)
                                .times(second.decayRate(each).conjugate())
                                .re()
                        > 0);
    }

    /** For a disc that holds no branch point. */
    record PlainChart(Complex centre, double radius, Complex sheet) implements DiscChart {
        @Override
        public SpectralPoint at(Complex z) {
            return new SpectralPoint(centre, z.times(radius), Complex.ZERO, sheet);
        }

        @Override
        public Complex derivative(Complex z) {
            return Complex.of(radius);
        }

        @Override
        public DiscChart part(Complex z, double share) {
            return new PlainChart(at(z).square(), share * radius, sheet);
        }

        @Override
        public Complex placeOf(Complex square) {
            return square.minus(centre).div(radius);
        }

        @Override
        public boolean isOnSheet(Complex z) {
            return true;
        }

        @Override
        public Complex placeOf(SpectralPoint point) {
            return point.minus(centre).div(radius);
        }
    }

    /** For a disc in the root of ξ² less a branch point, which covers both sheets. */
    record RootChart(Complex branchPoint, Complex centre, double radius, Complex sheet) implements DiscChart {
        @Override
        public SpectralPoint at(Complex z) {
            return SpectralPoint.beside(branchPoint, centre.plus(z.times(radius)), sheet);
        }

        @Override
        public Complex derivative(Complex z) {
            return at(z).root().times(2 * radius);
        }

        @Override
        public DiscChart part(Complex z, double share) {
            return new RootChart(branchPoint, at(z).root(), share * radius, sheet);
        }

        @Override
        public Complex placeOf(Complex square) {
            return at(Complex.ZERO)
                    .continuedRoot(square.minus(branchPoint), branchPoint)
                    .minus(centre)
                    .div(radius);
        }

        @Override
        public boolean isOnSheet(Complex z) {
            SpectralPoint point = at(z);
            return point.root()
                            .times(point.continuedRoot(point.offset(), branchPoint)
                                    .conjugate())
                            .re()
                    > 0;
        }

        @Override
        public Complex placeOf(SpectralPoint point) {
            return point.decayRate(branchPoint).minus(centre).div(radius);
        }
    }
}
