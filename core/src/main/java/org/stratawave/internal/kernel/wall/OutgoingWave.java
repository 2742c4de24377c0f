package org.stratawave.internal.kernel.wall;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.kernel.spectral.TaylorExpansion;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.value.Complex;

/**
 * The wave that leaves one wall, for many ξ. Airy functions give it at knots, and Taylor's series between them, so
 * heights in order cost little. One object serves a whole loop.
 */
final class OutgoingWave {
    final Column value;
    final Column slope;
    private final List<ReflectionCoefficients> reflections;
    private final int wall;
    private final Column squares;
    private @Nullable TaylorExpansion series;
    private double knot = Double.NaN;
    private double reach;
    private boolean expanded;

    OutgoingWave(List<ReflectionCoefficients> reflections, int wall) {
        this.reflections = reflections;
        this.wall = wall;
        value = new Column(reflections.size());
        slope = new Column(reflections.size());
        squares = new Column(reflections.size());
        for (int m = 0; m < reflections.size(); m++) {
            squares.set(m, reflections.get(m).xi.times(reflections.get(m).xi));
        }
    }

    void moveTo(double y) {
        if (!(Math.abs(y - knot) <= reach)) {
            tie(y);
        } else if (expanded || y != knot) {
            expansion().at(y - knot, value, slope);
        }
    }

    private void tie(double y) {
        LinearMedium medium = reflections.get(0).medium;
        double largest = 0;
        for (int m = 0; m < reflections.size(); m++) {
            Jet wave = reflections.get(m).leaving(wall, y);
            value.set(m, wave.value());
            slope.set(m, wave.slope());
            largest = Math.max(largest, ComplexMath.modulus(squares.get(m).minus(medium.squaredWavenumber(y))));
        }
        knot = y;
        expanded = false;
        // The gradient counts as a rate of three times its own scale.
        reach = TaylorExpansion.RADIANS / Math.max(1.1 * Math.sqrt(largest), 3 * medium.airyScale());
    }

    private TaylorExpansion expansion() {
        TaylorExpansion own = series != null ? series : new TaylorExpansion(squares);
        if (!expanded) {
            LinearMedium medium = reflections.get(0).medium;
            own.start(
                    new Complex[] {Complex.of(medium.squaredWavenumber(knot)), Complex.of(medium.gradient() * reach)},
                    reach,
                    TaylorExpansion.RADIANS,
                    1,
                    value,
                    slope);
        }
        series = own;
        expanded = true;
        return own;
    }
}
