package org.stratawave.internal.kernel.depth;

import java.util.List;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.special.ComplexAiry;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.numerics.special.ScaledJet;
import org.stratawave.value.Complex;

/** How a medium ends, below or above: any condition between f and f′/density, which may depend on ξ. */
public interface Termination {
    /** Which solutions are wanted. */
    enum Branch {
        /** Those for ξ² in the lower half-plane, or past every singularity, where any scale will do. */
        PHYSICAL,
        /** Those for any ξ², with a scale that is analytic in it. */
        ANALYTIC
    }

    /** Where it starts to hold. */
    double height();

    /** The value, and the slope over the density, of the solution that meets it: at its height, or anywhere beyond. */
    ScaledJet at(SpectralPoint point, double y, Branch branch);

    /** The values of ξ² at which that solution has a square root. */
    default List<Complex> branchPoints() {
        return List.of();
    }

    /** Those of them that are the k² of sound in a half-space, into which faster waves leak. */
    default List<Complex> halfSpaces() {
        return branchPoints();
    }

    /** A wall, with the density beside it. */
    record AtWall(Wall wall, Complex density) implements Termination {
        @Override
        public double height() {
            return wall.height();
        }

        @Override
        public ScaledJet at(SpectralPoint point, double y, Branch branch) {
            return ScaledJet.of(wall.allowed().chained(ComplexMath.inverse(density)));
        }
    }

    /** A uniform medium above (1) or below (−1) a height. */
    record UniformHalfSpace(double height, int side, Complex squared, Complex density) implements Termination {
        @Override
        public ScaledJet at(SpectralPoint point, double y, Branch branch) {
            Complex rate = point.decayRate(squared).times(-side);
            return new ScaledJet(
                    new Jet(Complex.ONE, rate.times(ComplexMath.inverse(density))),
                    branch == Branch.ANALYTIC ? rate.times(y - height) : Complex.ZERO);
        }

        @Override
        public List<Complex> branchPoints() {
            return List.of(squared);
        }
    }

    /** A medium whose k² goes on linearly above (1) or below (−1) a height. Its solutions are entire in ξ². */
    record LinearHalfSpace(double height, int side, Stratum stratum) implements Termination {

        @Override
        public ScaledJet at(SpectralPoint point, double y, Branch branch) {
            Complex given = stratum.series().get(0), inverseDensity = ComplexMath.inverse(stratum.density());
            LinearMedium local =
                    new LinearMedium(given.re(), stratum.series().get(1).re() / stratum.reach());
            if (branch == Branch.PHYSICAL) {
                // From where k² is exact, or its rounding would shift the returning wave's phase differently at each
                // height.
                MirroredWaves waves = new MirroredWaves(local, point.square(), given.im());
                return ScaledJet.of(waves.amplitude(side, y - stratum.centre()).chained(inverseDensity));
            }
            double scale = local.airyScale();
            Complex turn = side * local.gradient() < 0 ? Complex.ONE : ComplexAiry.THIRD_TURN;
            ScaledJet airy =
                    ComplexAiry.at(point.minus(stratum.at(y)).times(turn).div(scale * scale));
            return new ScaledJet(
                    airy.jet().chained(turn.times(inverseDensity).times(-Math.copySign(scale, local.gradient()))),
                    airy.logarithm());
        }
    }
}
