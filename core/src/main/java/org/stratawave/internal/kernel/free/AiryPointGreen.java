package org.stratawave.internal.kernel.free;

import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.PointGreen;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * The closed form in the unbounded linear medium: −(1/2πR)·∂/∂R of the one-dimensional Green's function between the
 * heights R/2 above and below the pair's mean. The manual's page on point sources derives it.
 *
 * @param loss the imaginary part of k²
 */
public record AiryPointGreen(LinearMedium medium, double loss) implements PointGreen {
    @Override
    public void sum(Emitter[] charges, Targets targets, int[] chosen, FieldValues result) {
        for (Emitter charge : charges) {
            double sourceHeight = charge.position().y();
            // Heights are counted from the source's, so that a small R keeps its digits.
            LinearMedium local = medium.withEnergy(medium.squaredWavenumber(sourceHeight));
            VerticalWaves waves = new VerticalWaves(local, Complex.ZERO, loss, 0);
            Parallel.forRanges("evaluating the field", chosen.length, 4096, (from, to) -> {
                for (int k = from; k < to; k++) {
                    DoubleDoublePoint point = targets.point(chosen[k]);
                    add(local, waves, charge, new Point(point.x(), point.y() - sourceHeight), chosen[k], result);
                }
            });
        }
    }

    private void add(
            LinearMedium local, VerticalWaves waves, Emitter source, Point offset, int target, FieldValues result) {
        double rise = offset.y(), distance = offset.length(), factor = -1 / (8 * Math.PI * distance);

        Jet lower = waves.amplitude(-1, (rise - distance) / 2).times(source.charge()),
                upper = waves.wave(1, (rise - distance) / 2, (rise + distance) / 2);
        Complex product = lower.value().times(upper.value()),
                value = upper.wronskian(lower).times(factor);
        Vectors.add(result.value(), target, value);
        if (result.hasGradient()) {
            Complex outwards = lower.slope()
                    .times(upper.slope())
                    .plus(product.times(new Complex(local.squaredWavenumber(rise / 2), loss)))
                    .times(-factor)
                    .minus(value.div(distance));
            Vectors.add(result.dx(), target, outwards.times(offset.x() / distance));
            Vectors.add(
                    result.dy(),
                    target,
                    outwards.times(rise / distance).plus(product.times(medium.gradient() / (16 * Math.PI))));
        }
    }
}
