package org.stratawave.internal.kernel.depth;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;

/** Some values of ξ² in a disc, and the powers of their places in it. Any thread may use it. */
final class NodePowers {
    final int size;
    final Complex centre;
    final double radius;

    /** Two threads may make the same one. */
    private final @Nullable Column[] powers = new Column[TransferMatrix.TERMS];

    private final Column places;

    NodePowers(List<SpectralPoint> points) {
        size = points.size();
        places = new Column(size);
        Envelope box = new Envelope();
        for (int m = 0; m < size; m++) {
            places.set(m, points.get(m).square());
            box.expandToInclude(places.re()[m], places.im()[m]);
        }
        centre = new Complex(box.centre().x, box.centre().y);
        radius = box.getDiameter() / 2;
        for (int m = 0; m < size; m++) {
            places.set(
                    m, radius == 0 ? Complex.ZERO : places.get(m).minus(centre).div(radius));
        }
    }

    Column power(int exponent) {
        Column known = exponent == 1 ? places : powers[exponent];
        if (known == null) {
            Column made = new Column(size);
            Column.multiply(power(exponent - 1), places, made, size);
            // Made again once it is full, so that its final fields publish its contents.
            known = new Column(made.re(), made.im());
            powers[exponent] = known;
        }
        return known;
    }

    /** The greatest distance of any from a value. */
    double farthestFrom(Complex squared) {
        return ComplexMath.modulus(centre.minus(squared)) + radius;
    }
}
