package org.stratawave.internal.kernel.axisymmetric;

import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.PointGreen;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.kernel.free.VerticalWaves;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * The closed form in the unbounded linear medium: −(1/2πR)·∂/∂R of the one-dimensional Green's function between the
 * heights R/2 above and below the pair's mean. The manual's page on point sources derives it.
 *
 * @param loss the imaginary part of k²
 */
public record AiryPointGreen(LinearMedium medium, double loss) implements PointGreen {
    @Override
    public FieldValues at(double sourceHeight, double[] radii, double[] heights, Targets.Quantity quantity) {
        FieldValues result = FieldValues.zero(radii.length, quantity);
        // Heights are counted from the source's, so that a small R keeps its digits.
        LinearMedium local = medium.withEnergy(medium.squaredWavenumber(sourceHeight));
        VerticalWaves waves = new VerticalWaves(local, Complex.ZERO, loss, 0);
        Parallel.forRanges("evaluating the field", radii.length, 4096, (from, to) -> {
            for (int i = from; i < to; i++) {
                double rise = heights[i] - sourceHeight,
                        distance = Math.hypot(radii[i], rise),
                        factor = -1 / (8 * Math.PI * distance);
                Jet lower = waves.amplitude(-1, (rise - distance) / 2),
                        upper = waves.wave(1, (rise - distance) / 2, (rise + distance) / 2);
                Complex product = lower.value().times(upper.value()),
                        value = upper.wronskian(lower).times(factor);
                Complex outwards = lower.slope()
                        .times(upper.slope())
                        .plus(product.times(new Complex(local.squaredWavenumber(rise / 2), loss)))
                        .times(-factor)
                        .minus(value.div(distance));
                result.set(
                        i,
                        value,
                        outwards.times(radii[i] / distance),
                        outwards.times(rise / distance).plus(product.times(medium.gradient() / (16 * Math.PI))));
            }
        });
        return result;
    }
}
