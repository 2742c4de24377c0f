package org.stratawave.internal.medium.wall;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.algebra.Column;
import org.stratawave.internal.medium.linear.LinearMedium;
import org.stratawave.internal.medium.spectral.Expansion;
import org.stratawave.internal.special.ComplexMath;
import org.stratawave.internal.special.Jet;
import org.stratawave.value.Complex;

/**
 * The wave that leaves one wall, for many ξ. Airy functions give it at knots, and Taylor's series between them, so
 * heights in order cost little. One object serves a whole loop.
 */
final class Leaving {
    final Column value;
    final Column slope;
    private final List<Echo> echoes;
    private final int wall;
    private final Column squares;
    private @Nullable Expansion series;
    private double knot = Double.NaN;
    private double reach;
    private boolean expanded;

    Leaving(List<Echo> echoes, int wall) {
        this.echoes = echoes;
        this.wall = wall;
        value = new Column(echoes.size());
        slope = new Column(echoes.size());
        squares = new Column(echoes.size());
        for (int m = 0; m < echoes.size(); m++) {
            squares.set(m, echoes.get(m).xi.times(echoes.get(m).xi));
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
        LinearMedium medium = echoes.get(0).medium;
        double largest = 0;
        for (int m = 0; m < echoes.size(); m++) {
            Jet wave = echoes.get(m).leaving(wall, y);
            value.set(m, wave.value());
            slope.set(m, wave.slope());
            largest = Math.max(largest, ComplexMath.modulus(squares.get(m).minus(medium.squaredWavenumber(y))));
        }
        knot = y;
        expanded = false;
        // The gradient counts as a rate of three times its own scale.
        reach = Expansion.RADIANS / Math.max(1.1 * Math.sqrt(largest), 3 * medium.airyScale());
    }

    private Expansion expansion() {
        Expansion own = series != null ? series : new Expansion(squares);
        if (!expanded) {
            LinearMedium medium = echoes.get(0).medium;
            own.start(
                    new Complex[] {Complex.of(medium.squaredWavenumber(knot)), Complex.of(medium.gradient() * reach)},
                    reach,
                    Expansion.RADIANS,
                    1,
                    value,
                    slope);
        }
        series = own;
        expanded = true;
        return own;
    }
}
