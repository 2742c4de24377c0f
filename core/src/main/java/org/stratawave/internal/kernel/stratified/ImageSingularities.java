package org.stratawave.internal.kernel.stratified;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.HypersingularPart;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.material.LayerInterface;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * The {@link HypersingularPart}s that jumps of density and walls add to the direct one. They do not depend on k². A source has an image in
 * each end of its own zone of one density, and seems stronger or weaker from another zone.
 */
public final class ImageSingularities {
    /** Where the zones end, from the bottom up, and how strongly each end reflects from above it. */
    private final double[] heights;

    private final Complex[] strengths;

    private final List<HypersingularPart> parts;

    public ImageSingularities(List<LayerInterface> interfaces, Slab slab) {
        List<LayerInterface> jumps =
                interfaces.stream().filter(LayerInterface::changesDensity).toList();
        heights = new double[jumps.size() + 2];
        strengths = new Complex[heights.length];
        Arrays.fill(strengths, Complex.ZERO);
        heights[0] = Double.NEGATIVE_INFINITY;
        heights[heights.length - 1] = Double.POSITIVE_INFINITY;
        for (int k = 0; k < jumps.size(); k++) {
            heights[k + 1] = jumps.get(k).height();
            strengths[k + 1] = jumps.get(k).image(1);
        }
        for (Wall wall : slab.walls()) {
            int end = wall.up() > 0 ? 0 : heights.length - 1;
            heights[end] = wall.height();
            strengths[end] = Complex.of(wall.up() * (wall.isSoft() ? -1 : 1));
        }
        boolean any = Stream.of(strengths).anyMatch(each -> each.abs() > 0),
                complex = Stream.of(strengths).anyMatch(each -> each.im() != 0);
        parts = List.of(HypersingularPart.DIRECT, new ImagePart(Complex.ONE), new ImagePart(Complex.I))
                .subList(0, complex ? 3 : any ? 2 : 1);
    }

    /** With the direct one. */
    List<HypersingularPart> hypersingularParts() {
        return parts;
    }

    /** The number of the zone that a height is in, from the bottom up. */
    public int zone(double y, double rest) {
        int zone = 0;
        while (zone + 2 < heights.length && (y - heights[zone + 1]) + rest >= 0) {
            zone++;
        }
        return zone;
    }

    /** The strength of the direct part, from a source in one zone to a target in another. */
    public Complex through(int target, int source) {
        Complex strength = Complex.ONE;
        for (int end = Math.min(target, source) + 1; end <= Math.max(target, source); end++) {
            strength = strength.times(
                    strengths[end].times(target > source ? -1 : 1).plus(1));
        }
        return strength;
    }

    /** That of the image in a zone's top (1) or bottom (−1). */
    public Complex strength(int zone, int side) {
        return side < 0 ? strengths[zone] : strengths[zone + 1].unaryMinus();
    }

    /** The height of a zone's top (1) or bottom (−1). */
    public double end(int zone, int side) {
        return heights[side < 0 ? zone : zone + 1];
    }

    /** Those of the real or the imaginary parts of the strengths, which a metal has. */
    private final class ImagePart implements HypersingularPart {
        private final Complex unit;

        ImagePart(Complex unit) {
            this.unit = unit;
        }

        @Override
        public Complex factor() {
            return unit;
        }

        private double part(Complex strength) {
            return strength.re() * unit.re() + strength.im() * unit.im();
        }

        @Override
        public Point vortex(DoubleDoublePoint target, double dx, double dy, double lean) {
            int own = zone(target.y(), target.yRest()), other = zoneOfSource(target, dx, dy, lean);
            Point direct = DIRECT.vortex(target, dx, dy, lean)
                    .times(part(through(own, other).minus(1)));
            return own != other
                    ? direct
                    : direct.plus(ofImage(own, -1, target, dx, dy)).plus(ofImage(own, 1, target, dx, dy));
        }

        @Override
        public Point vortexOfFarImages(DoubleDoublePoint target, double dx, double dy, double lean) {
            int own = zone(target.y(), target.yRest());
            for (int side = -1; side <= 1 && own == zoneOfSource(target, dx, dy, lean); side += 2) {
                if (Math.abs((target.y() - end(own, side)) + target.yRest() - dy) <= slop(dx, dy)) {
                    return ofImage(own, -side, target, dx, dy);
                }
            }
            return new Point(0, 0);
        }

        /** That of the image in a zone's top (1) or bottom (−1). */
        private Point ofImage(int zone, int side, DoubleDoublePoint target, double dx, double dy) {
            if (part(strength(zone, side)) == 0) {
                return new Point(0, 0);
            }
            double fromImage = 2 * ((target.y() - end(zone, side)) + target.yRest()) - dy;
            return DIRECT.vortex(target, dx, fromImage, 0).times(-part(strength(zone, side)));
        }
    }

    /** A source found from the target's height is only so exact. */
    private static double slop(double dx, double dy) {
        return 1e-14 * (Math.abs(dx) + Math.abs(dy)) + 2 * DoubleDoublePoint.LEAN;
    }

    private int zoneOfSource(DoubleDoublePoint target, double dx, double dy, double lean) {
        double height = target.y() - dy;
        return zone(height, target.yRest() + DoubleDoublePoint.lost(target.y(), -dy, height) + lean * slop(dx, dy));
    }

    /**
     * Takes all the parts from a pair's mixed derivatives. Unless the mirror is NaN, the direct part has been left out already, and
     * so has the image in that height.
     */
    void takeAway(Pairs pairs, int pair, double mirror, GreenValues result) {
        int own = zone(pairs.targetY[pair], pairs.targetRest[pair]),
                other = zone(pairs.sourceY[pair], pairs.sourceRest[pair]);
        if (Double.isNaN(mirror)) {
            takeAway(through(own, other), new Complex(pairs.dx[pair], pairs.dy[pair]), 1, pair, result);
        }
        for (int side = -1; side <= 1 && own == other; side += 2) {
            if (strength(own, side).abs() != 0 && end(own, side) != mirror) {
                takeAway(
                        strength(own, side),
                        new Complex(pairs.dx[pair], pairs.sumAbove(end(own, side), pair)),
                        -1,
                        pair,
                        result);
            }
        }
    }

    /** For a source or its image, which moves the same way up and down as the source (1) or the other way (−1). */
    private static void takeAway(Complex strength, Complex offset, int parity, int pair, GreenValues result) {
        Complex pole = ComplexMath.inverse(offset.times(offset)).times(Turns.PER_RADIAN);
        result.xx().add(pair, strength.times(pole.re()));
        result.xy().add(pair, strength.times(-parity * pole.im()));
        result.yx().add(pair, strength.times(-pole.im()));
        result.yy().add(pair, strength.times(-parity * pole.re()));
    }
}
