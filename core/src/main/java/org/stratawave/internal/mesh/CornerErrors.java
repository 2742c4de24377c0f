package org.stratawave.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.stratawave.internal.geometry.curve.Boxes;
import org.stratawave.internal.geometry.curve.PlaneVectors;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.topology.End;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * What the singularities at a scene's corners do to the polynomials of its panels. It gives each corner the least power that
 * serves, and keeps other panels short enough beside it. See "Corners" in docs/method/equations.md.
 */
final class CornerErrors {
    /** The powers that are tried. */
    private static final int[] POWERS = {1, 2, 3, 4, 6, 8, 12};

    /** The share of the tolerance that a corner may cost. The estimate multiplies a residual by three and by the gain. */
    private static final double SHARE = 0.1;

    /** Without crowded nodes the gain is lower, so a plain panel may cost this many times as much. */
    private static final double FOR_PLAIN = 6;

    /** A singularity on the ellipse of parameter ρ costs about this times its size, over n·ρⁿ, as measured. */
    private static final double OTHER = 2;

    /** Of more corners than this, most are far from the strongest field. It is quicker to refine the others than to grade all. */
    private static final double MANY = 20;

    private static final double MOST_FOR_MANY = 4;

    private final double goal;
    private final double forPlain;
    private final STRtree index = new STRtree();

    /** The corners of some pieces, and their images in the walls. */
    CornerErrors(List<Piece> pieces, Slab slab, double tolerance) {
        goal = SHARE * tolerance;
        forPlain = FOR_PLAIN * Math.max(1, Math.min(MOST_FOR_MANY, Math.sqrt(pieces.size() / MANY)));
        pieces.stream()
                .flatMap(piece -> Stream.of(piece.start(), piece.end()))
                .filter(End::isSingular)
                .distinct()
                .forEach(end -> {
                    add(end);
                    slab.walls().stream()
                            .filter(wall -> wall.gap(end.at().y()) > slab.slack())
                            .forEach(wall -> add(new End(
                                    new Point(
                                            end.at().x(),
                                            2 * wall.height() - end.at().y()),
                                    end.kind(),
                                    end.exponent(),
                                    end.strength())));
                });
        index.build();
    }

    private void add(End end) {
        index.insert(Boxes.at(end.at()), end);
    }

    /**
     * The least power with which one panel of some order serves a corner, if there is any.
     *
     * @param radians the length of a plain panel there, over the distance in which the field changes
     */
    OptionalInt power(End end, int order, double radians) {
        return end.kind() == End.Grading.EDGE || !end.isSingular()
                ? OptionalInt.of(end.kind().power)
                : IntStream.of(POWERS)
                        .filter(power ->
                                power <= end.kind().power && serves(end, power, order, radians / Math.sqrt(power), 1))
                        .findFirst();
    }

    /**
     * Whether one panel serves a corner over some share of a length. The error of interpolating s^μ at Gauss's nodes is at most
     * Γ(μ + 1)²·sin(πμ)/(πμ·n^2μ), at s = 0.
     */
    boolean serves(End end, int power, int order, double radians, double share) {
        double mu = power * end.exponent();
        return Math.min(1, power * end.strength())
                        * Math.pow(Math.max(1, radians) * share, end.exponent())
                        * Math.exp(2 * Gamma.logGamma(mu + 1) - 2 * mu * Math.log(order))
                        / (Math.PI * mu)
                <= (power == 1 ? forPlain : 1) * goal;
    }

    /** The corners that a panel could feel, if it starts at a point and is at most so long. */
    List<End> near(Point start, double length) {
        Envelope box = Boxes.at(start);
        box.expandBy(1.6 * length);
        List<End> found = new ArrayList<>();
        index.query(box, end -> found.add((End) end));
        return found;
    }

    /**
     * Whether a corner is outside the ellipse of Bernstein's that a panel needs.
     *
     * @param start with the chord, it stands for the whole of the span's grading
     * @param rate one over the distance in which the field changes
     */
    boolean isClear(End corner, Point start, Point chord, ParameterSpan span, int order, double rate) {
        Point offset = corner.at().minus(start);
        double square = chord.dot(chord);
        Complex z = new Complex(offset.dot(chord) / square, Math.abs(PlaneVectors.cross(offset, chord)) / square);
        Complex s = span.power() == 1
                ? z
                : Complex.polar(Math.pow(ComplexMath.modulus(z), 1.0 / span.power()), z.arg() / span.power());
        double axis = (ComplexMath.modulus(s.minus(span.sLow())) + ComplexMath.modulus(s.minus(span.sHigh())))
                / (span.sHigh() - span.sLow());
        double distance = ComplexMath.modulus(z.minus(Math.max(0, Math.min(1, z.re()))));
        double size = corner.strength()
                * Math.min(1, Math.pow(rate * Math.sqrt(square * Math.max(distance, 1e-2)), corner.exponent()));
        return OTHER * size / order * Math.pow(axis + Math.sqrt(Math.max(0, axis * axis - 1)), -order) <= goal;
    }
}
