package org.stratawave.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.Precision;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.numerics.special.Bisection;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * The course of a wall or of the seabed: some open contours, between and beyond which it is flat.
 *
 * @param parts from left to right
 * @param flats the heights before each part, and after the last
 * @param flatWithin heights that differ by less than this are one
 */
public record Relief(List<Contour> parts, List<Double> flats, double flatWithin) {
    /** A formula's end may miss a level by this share of the relief's height, as rounding in it would. */
    private static final double LEVEL = 1e-11;

    /** The digits of a height that survive the way along a segment. */
    private static final int DIGITS = 13;

    /** An end that is nearly at one of the walls or at some level is taken to be there. With no parts it is flat at that level. */
    static Relief of(List<Contour> parts, double level, Slab slab, String noun) {
        double within = parts.stream()
                .mapToDouble(part -> Math.max(LEVEL * part.bounds().getHeight(), slab.slack() + 1e-13 * part.size()))
                .max()
                .orElse(0);
        List<Double> known = new ArrayList<>(List.of(level)), flats = new ArrayList<>();
        slab.walls().forEach(wall -> known.add(wall.height()));
        for (int k = 0; k <= parts.size() && !parts.isEmpty(); k++) {
            Contour part = parts.get(Math.max(0, k - 1));
            Point end = k == 0 ? part.first() : part.last();
            double height = known.stream()
                    .filter(other -> Math.abs(other - end.y()) <= within)
                    .findFirst()
                    .orElseGet(() -> asTyped(end.y(), part.bounds().getHeight()));
            if (k > 0 && k < parts.size()) {
                Point next = parts.get(k).first();
                Require.that(
                        Math.abs(next.y() - height) <= 2 * within,
                        "one part of " + noun + " ends at " + Require.place(end.x(), end.y())
                                + ", and the next starts at " + Require.place(next.x(), next.y())
                                + ": it is flat between them, so they must be level");
            }
            known.add(height);
            flats.add(height);
        }
        return new Relief(parts, flats.isEmpty() ? List.of(level) : List.copyOf(flats), within);
    }

    /** A path keeps its start and its chord, so its end has lost the last digit. */
    private static double asTyped(double y, double rise) {
        double size = Math.abs(y) + rise;
        double rounded = size == 0 ? 0 : Precision.round(y, DIGITS - (int) Math.floor(Math.log10(size)));
        return (Math.abs(rounded - y) <= 2 * Math.ulp(size) ? rounded : y) + 0.0;
    }

    public boolean isFlat() {
        return parts.isEmpty();
    }

    /** At an upright step it is the height on the right. */
    public double height(double x) {
        for (int k = 0; k < parts.size(); k++) {
            Envelope box = parts.get(k).bounds();
            if (x < box.getMinX()
                    || (x == box.getMinX()
                            && parts.get(k).paths().get(0).velocity(0).x() > 0)) {
                return flats.get(k);
            } else if (x < box.getMaxX()) {
                return heightOf(parts.get(k).paths(), x);
            }
        }
        return flats.get(parts.size());
    }

    private static double heightOf(List<Path> paths, double x) {
        Path path = paths.get((int) Bisection.lastWhere(
                0,
                paths.size(),
                k -> paths.get((int) Math.min(k, paths.size() - 1)).at(0).x() <= x));
        Point start = path.at(0), chord = path.meanVelocity(0, 1);
        return path.isStraight() && chord.x() > 0
                ? start.y() + chord.y() * (x - start.x()) / chord.x()
                : path.at(Bisection.lastWhere(0, 1, t -> path.at(t).x() <= x)).y();
    }

    Relief lowered(double depth) {
        return new Relief(
                parts.stream()
                        .map(part -> part.mapped(Complex.ONE, new Point(0, -depth)))
                        .toList(),
                flats.stream().map(height -> height - depth).toList(),
                flatWithin);
    }

    /** The same without the level segments at the ends of its parts, which need no nodes, unless a part is all level. */
    Relief trimmed() {
        List<Contour> kept = new ArrayList<>(parts);
        for (int k = 0; k < kept.size(); k++) {
            List<Path> paths = kept.get(k).paths();
            int[] sloping = IntStream.range(0, paths.size())
                    .filter(j ->
                            paths.get(j).isCurved() || paths.get(j).velocity(0).y() != 0)
                    .toArray();
            if (sloping.length > 0) {
                kept.set(k, kept.get(k).part(sloping[0], sloping[sloping.length - 1] + 1));
            }
        }
        return new Relief(List.copyOf(kept), flats, flatWithin);
    }

    /** Those of the parts. */
    Envelope bounds() {
        Envelope bounds = new Envelope();
        parts.forEach(part -> bounds.expandToInclude(part.bounds()));
        return bounds;
    }

    /** The corners of a fine polygon through the parts. */
    Stream<Point> samples() {
        return parts.stream()
                .flatMap(part -> Stream.of(part.line().getCoordinates()))
                .map(z -> new Point(z.x, z.y));
    }
}
