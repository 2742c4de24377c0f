package org.stratawave.internal.kernel.stratified;

import java.util.List;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.WaveField;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.kernel.free.PlaneWave;
import org.stratawave.internal.kernel.free.VerticalWaves;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** A plane wave that comes in from afar, and its reflection from one wall. */
record ReflectedWave(PlaneWave arriving, Wall wall, VerticalWaves waves, Complex strength) implements WaveField {
    static ReflectedWave of(PlaneWave arriving, List<Wall> walls) {
        Require.that(walls.size() == 1, "no plane wave can come into a duct: use a source");
        Wall wall = walls.get(0);
        LinearMedium medium = arriving.medium();
        if (medium.gradient() != 0) {
            Require.that(
                    medium.gradient() * wall.up() > 0,
                    "the gradient turns every wave back to " + wall.side().noun()
                            + ", so no plane wave can come in: use a source");
        } else {
            // A sine of 1e-16 is what an angle of π gives.
            double away =
                    wall.up() * (arriving.vertical().re() + arriving.vertical().im());
            Require.that(
                    away < -1e-15 * Math.abs(arriving.horizontal()),
                    "a plane wave must travel towards " + wall.side().noun() + ": give an angle that points "
                            + (wall.up() > 0 ? "down" : "up"));
        }
        VerticalWaves waves = new VerticalWaves(medium, Complex.of(Math.abs(arriving.horizontal())), wall.height());
        FieldValues there =
                arriving.at(Targets.at(new double[] {0}, new double[] {wall.height()}, Targets.Quantity.GRADIENT));
        Complex miss = wall.miss(new Jet(there.at(0), Vectors.get(there.dy(), 0)));
        return new ReflectedWave(
                arriving,
                wall,
                waves,
                miss.div(wall.miss(waves.amplitude(wall.up(), wall.height()))).unaryMinus());
    }

    @Override
    public FieldValues at(Targets targets) {
        FieldValues result = arriving.at(targets);
        Parallel.forRanges("evaluating the field", targets.size(), 4096, (from, to) -> {
            for (int i = from; i < to; i++) {
                DoubleDoublePoint point = targets.point(i);
                Jet wave = waves.wave(wall.up(), wall.height(), point.y())
                        .times(strength.times(Complex.polar(1, arriving.horizontal() * point.x())));
                Vectors.add(result.value(), i, wave.value());
                if (result.hasGradient()) {
                    Vectors.add(result.dx(), i, wave.value().times(new Complex(0, arriving.horizontal())));
                    Vectors.add(result.dy(), i, wave.slope());
                }
            }
        });
        return result;
    }
}
