package org.stratawave.internal.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.selection.Backgrounds;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.material.Wall;
import org.stratawave.value.Point;

/**
 * Places a scene's cuts. Each is where the walls and the seabed are flat, and clear of every body and source. See "Cuts" in docs/method/slopes.md.
 */
final class SectionChoice {
    /** A cut keeps so many radians from a source, whose field on it would need more nodes and more plane solves. It keeps half that from the rest. */
    private static final double CLEARANCE = 12;

    private final Background medium;
    private final Topography topography;
    private final List<Point> sources;
    private final Envelope box;
    private final double clearance;

    /** The spans in x that a cut must not be in. */
    private final List<double[]> taken = new ArrayList<>();

    private SectionChoice(Background medium, Topography topography, List<Obstacle> obstacles, List<Point> sources) {
        this.medium = medium;
        this.topography = topography;
        this.sources = sources;
        box = topography.bounds();
        obstacles.forEach(body -> box.expandToInclude(body.contour().bounds()));
        double waves = CLEARANCE / medium.rate(box.getMinY(), box.getMaxY());
        clearance = box.getDiameter() > 0 ? Math.min(waves, box.getDiameter()) : waves;
        obstacles.forEach(body ->
                take(body.contour().bounds().getMinX(), body.contour().bounds().getMaxX(), clearance / 2));
        topography.landscape().stretches().forEach(stretch -> stretch.ends().forEach(x -> take(x, x, clearance / 2)));
        sources.forEach(z -> take(z.x(), z.x(), clearance));
    }

    private void take(double from, double to, double margin) {
        taken.add(new double[] {from - margin, to + margin});
    }

    static Sections of(Background medium, Topography topography, List<Obstacle> obstacles, List<Point> sources) {
        if (topography.landscape().isPlain()) {
            return Sections.whole(medium);
        }
        Background left = flatAt(Double.NEGATIVE_INFINITY, medium, topography),
                right = flatAt(Double.POSITIVE_INFINITY, medium, topography);
        topography.gradedWater().ifPresent(GradedWater::requireBounded);
        boolean sloping =
                topography.seabed().filter(seabed -> !seabed.relief().isFlat()).isPresent();
        return left.equals(right) && !sloping && topography.gradedWater().isEmpty()
                ? Sections.whole(left)
                : new SectionChoice(medium, topography, obstacles, sources)
                        .between(left, left.equals(right) ? left : right);
    }

    /** The scene's own medium if that serves, since it keeps its tables. */
    private static Background flatAt(double x, Background medium, Topography topography) {
        Background flat = Backgrounds.of(topography.strataAt(x, medium.strata()), topography.wallsAt(x));
        return flat.equals(medium) ? medium : flat;
    }

    private Sections between(Background left, Background right) {
        List<Section> all = new ArrayList<>();
        Optional<Section> middle =
                topography.seabed().isPresent() || topography.gradedWater().isPresent()
                        ? Optional.of(middle(left))
                        : Optional.empty();
        double first = middle.map(Section::from)
                .orElseGet(() -> loneCut(left.slab().heights(), right.slab().heights()));
        all.add(new Section(Double.NEGATIVE_INFINITY, first, left, List.of()));
        middle.ifPresent(all::add);
        all.add(new Section(middle.map(Section::to).orElse(first), Double.POSITIVE_INFINITY, right, List.of()));

        Envelope everything = box.copy();
        all.stream().skip(1).forEach(section -> everything.expandToInclude(section.from(), box.getMinY()));
        sources.forEach(z -> everything.expandToInclude(z.x(), box.getMinY()));
        // In steps, so that sources which are near each other share a matrix.
        double reach = Math.pow(2, Math.ceil(2 * Math.log(everything.getWidth()) / Math.log(2)) / 2);
        return new Sections(
                List.copyOf(all), new Heights(-varied(all, Wall.Side.GROUND), varied(all, Wall.Side.SURFACE)), reach);
    }

    /** The water has the surface in its Green's function, or else is graded. Each layer of a seabed is a uniform medium without end. */
    private Section middle(Background left) {
        Envelope relief = topography.reliefBounds();
        // A flat ground under a seabed has no course of its own.
        Background own = topography
                .seabed()
                .map(seabed -> Backgrounds.of(
                        topography.waterAt(Double.NEGATIVE_INFINITY).orElseThrow(),
                        left.slab().walls().stream()
                                .filter(wall -> wall.side() == Wall.Side.SURFACE
                                        || seabed.relief().isFlat())
                                .toList()))
                .orElse(left);
        List<Section.SlopingLayer> layers = new ArrayList<>();
        topography.gradedWater().ifPresent(water -> layers.addAll(water.layers(topography, own)));
        topography
                .seabed()
                .ifPresent(seabed -> seabed.floor()
                        .beds()
                        .forEach(bed -> layers.add(new Section.SlopingLayer(
                                seabed.relief().lowered(bed.depth()),
                                new RegionMedium(
                                        Backgrounds.of(Strata.linear(bed.squared(), 0), List.of()), bed.density())))));
        if (relief.isNull()) {
            relief.expandToInclude(box);
        }
        return new Section(clearPlace(relief.getMinX(), -1), clearPlace(relief.getMaxX(), 1), own, List.copyOf(layers));
    }

    /** At the higher end of a slope, which is then a hill on the lower ground and no cutting. With no slope it is beside the shore. */
    private double loneCut(Heights left, Heights right) {
        Envelope relief = topography.reliefBounds();
        if (!left.equals(right)) {
            boolean onRight =
                    left.bottom() != right.bottom() ? left.bottom() < right.bottom() : left.top() > right.top();
            return onRight ? clearPlace(relief.getMaxX(), 1) : clearPlace(relief.getMinX(), -1);
        }
        double shore = topography.landscape().stretches().stream()
                .filter(Landscape.WallStretch::isEndless)
                .flatMapToDouble(Landscape.WallStretch::ends)
                .findFirst()
                .orElseThrow();
        relief.expandToInclude(shore, box.getMinY());
        return shore < relief.centre().x ? clearPlace(relief.getMinX(), -1) : clearPlace(relief.getMaxX(), 1);
    }

    /** The first x beyond an end, to the right (1) or left (−1), that is clear of everything. */
    private double clearPlace(double end, int direction) {
        int near = direction > 0 ? 0 : 1;
        double x = end + direction * clearance / 2;
        taken.sort(Comparator.comparingDouble(span -> direction * span[near]));
        for (double[] span : taken) {
            x = span[0] < x && x < span[1] ? span[1 - near] : x;
        }
        return x;
    }

    /** How far the scene goes towards where one wall would be, counted outwards from y = 0. */
    private double varied(List<Section> all, Wall.Side side) {
        if (medium.slab().wall(side) != null) {
            return Double.POSITIVE_INFINITY;
        }
        int outwards = -side.up;
        double own = outwards > 0 ? box.getMaxY() : -box.getMinY();
        for (Section section : all) {
            Heights strata = section.medium().strata().irregular();
            own = Math.max(own, outwards > 0 ? strata.top() : -strata.bottom());
        }
        double farthest = sources.stream().mapToDouble(z -> outwards * z.y()).reduce(own, Math::max);
        return own + clearance / 4 * (1 + Math.ceil(4 * (farthest - own) / clearance));
    }
}
