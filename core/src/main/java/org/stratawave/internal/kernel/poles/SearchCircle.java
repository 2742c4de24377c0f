package org.stratawave.internal.kernel.poles;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.kernel.depth.SpectralPoint;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;

/**
 * A circle of a {@link PoleSearch}, on which the Wronskian is sampled. It is the unit circle of its chart.
 *
 * @param tile the rectangle of ξ² whose zeros it is to find
 * @param expected the count of zeros in the circle; or zero if it is the one round the whole rectangle
 */
record SearchCircle(DiscChart chart, Envelope tile, int expected, int samples) {
    /** The usual number of samples. */
    static final int SAMPLES = 32;

    /** A rectangle's corners are at this share of its circle's radius. */
    static final double FILLED = 0.86;

    SpectralPoint centre() {
        return chart.at(Complex.ZERO);
    }

    /** The z of one sample. */
    Complex node(int sample) {
        return DiscPolynomial.nodes(samples).get(sample);
    }

    /** A smaller one within it, for the same rectangle. */
    SearchCircle part(Complex z, double radius, int zeros, int count) {
        return new SearchCircle(chart.part(z, radius), tile, zeros, count);
    }

    /** The z of some points round its rectangle. */
    List<Complex> rim() {
        List<Complex> rim = new ArrayList<>();
        for (int j = 0; j <= 4; j++) {
            double x = tile.getMinX() + tile.getWidth() * j / 4, y = tile.getMinY() + tile.getHeight() * j / 4;
            Stream.of(
                            new Complex(x, tile.getMinY()),
                            new Complex(x, tile.getMaxY()),
                            new Complex(tile.getMinX(), y),
                            new Complex(tile.getMaxX(), y))
                    .forEach(square -> rim.add(chart.placeOf(square)));
        }
        return rim;
    }

    /** Neighbouring rectangles may find the same zero, and it belongs to the one that holds it. */
    boolean owns(Complex z) {
        SpectralPoint point = chart.at(z);
        Complex low = point.minus(new Complex(tile.getMinX(), tile.getMinY()));
        Complex high = point.minus(new Complex(tile.getMaxX(), tile.getMaxY()));
        return low.re() >= 0 && low.im() >= 0 && high.re() < 0 && high.im() < 0 && chart.isOnSheet(z);
    }

    /** Whether it could own a zero that is known only to within some share of the radius. */
    boolean mayOwn(Complex z, double error) {
        Complex square = chart.at(z).square();
        Envelope near = new Envelope(new Coordinate(square.re(), square.im()));
        near.expandBy(error * ComplexMath.modulus(chart.at(z.plus(1)).square().minus(square)));
        return near.intersects(tile)
                && Stream.of(Complex.ZERO, Complex.ONE, Complex.I, Complex.of(-1), new Complex(0, -1))
                        .anyMatch(step -> chart.isOnSheet(z.plus(step.times(error))));
    }
}
