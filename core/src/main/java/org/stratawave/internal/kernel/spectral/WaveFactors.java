package org.stratawave.internal.kernel.spectral;

import java.util.List;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Separable;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.value.Complex;

/** Fills in factors that are functions of height times exp(±iξx). One object serves a whole loop. */
public final class WaveFactors {
    private final HorizontalPhases waves;
    private final double centre;

    /** A source's waves run the other way. */
    private final int turn;

    private final Column spare;

    /** With x from a centre. */
    public WaveFactors(List<Complex> xi, double centre, Separable.Role role) {
        waves = new HorizontalPhases(xi);
        this.centre = centre;
        turn = role == Separable.Role.SOURCE ? -1 : 1;
        spare = new Column(xi.size());
    }

    public void moveTo(DoubleDoublePoint point) {
        waves.at(turn * ((point.x() - centre) + point.xRest()));
    }

    /** Sets two terms for each node, from a place on: all those that go right, and then all that go left. */
    public void fill(int first, Column upright, Column slope, Separable.Factors result) {
        for (int side = 1, place = first; side >= -1; side -= 2, place += waves.size) {
            Column wave = side > 0 ? waves.right : waves.left;
            Column.multiply(slope, wave, spare, waves.size);
            result.dy().paste(place, spare);
            Column.multiply(upright, wave, spare, waves.size);
            result.value().paste(place, spare);
            Column.multiply(side * turn, waves.rates, spare, spare, waves.size);
            result.dx().paste(place, spare);
        }
    }
}
