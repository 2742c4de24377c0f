package org.stratawave.internal.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.curve.ChebyshevPath;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.material.LayerInterface;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.special.Bisection;
import org.stratawave.internal.scene.Landscape;
import org.stratawave.value.Point;

/** The curves of the walls and the terrain, each with one condition, and with their normals towards the waves. */
final class WallCurves {
    /** Terrain that nears the level at a smaller slope than this runs into it smoothly. */
    private static final double GLANCING = 1e-4;

    private final Landscape landscape;
    private final Slab slab;
    private final List<SceneCurve> curves = new ArrayList<>();

    private WallCurves(Landscape landscape, Slab slab) {
        this.landscape = landscape;
        this.slab = slab;
    }

    /** A line for each interface that the box reaches. */
    static List<SceneCurve> interfaces(List<LayerInterface> interfaces, Envelope box) {
        double left = box.getMinX() - box.getDiameter(), right = box.getMaxX() + box.getDiameter();
        return interfaces.stream()
                .map(layerInterface ->
                        List.of(new Point(left, layerInterface.height()), new Point(right, layerInterface.height())))
                .map(ends -> new Piece(
                        ChebyshevPath.segment(ends.get(0), ends.get(1)),
                        corner(ends.get(0)),
                        corner(ends.get(1)),
                        0,
                        0))
                .map(piece -> SceneCurve.of(piece, CurveOrigin.INTERFACE, new Condition.Soft()))
                .toList();
    }

    /** The walls' lines reach past the box. They come first. */
    static List<SceneCurve> curves(Landscape landscape, Slab slab, Envelope box) {
        WallCurves work = new WallCurves(landscape, slab);
        slab.walls().forEach(wall -> work.addLevel(wall, box));
        slab.walls().forEach(wall -> work.addFrame(wall, box));
        Wall ground = slab.wall(Wall.Side.GROUND);
        if (ground != null) {
            landscape.terrain().forEach(part -> work.addTerrain(part, ground));
        }
        return work.curves;
    }

    private NavigableSet<Double> changes(Wall wall) {
        TreeSet<Double> marks = new TreeSet<>();
        landscape.stretches().stream()
                .filter(stretch -> stretch.side() == wall.side())
                .forEach(stretch -> marks.addAll(List.of(stretch.from() + 0.0, stretch.to() + 0.0)));
        return marks;
    }

    private void addLevel(Wall wall, Envelope box) {
        NavigableSet<Double> marks = changes(wall);
        marks.addAll(List.of(box.getMinX() - box.getDiameter(), box.getMaxX() + box.getDiameter()));
        List<Double> ordered = List.copyOf(wall.up() > 0 ? marks.descendingSet() : marks);
        for (int k = 1; k < ordered.size(); k++) {
            Point from = new Point(ordered.get(k - 1), wall.height()), to = new Point(ordered.get(k), wall.height());
            Piece piece = new Piece(ChebyshevPath.segment(from, to), corner(from), corner(to), 0, 0);
            curves.add(SceneCurve.of(piece, CurveOrigin.LEVEL, landscape.condition(wall, (from.x() + to.x()) / 2)));
        }
    }

    /** With it, what is beyond a wall is inside a closed curve, as a body is. */
    private void addFrame(Wall wall, Envelope box) {
        double left = box.getMinX() - box.getDiameter(), right = box.getMaxX() + box.getDiameter();
        double from = wall.up() > 0 ? left : right, to = wall.up() > 0 ? right : left;
        double far = wall.up() > 0
                ? Math.min(wall.height(), box.getMinY()) - box.getDiameter()
                : Math.max(wall.height(), box.getMaxY()) + box.getDiameter();
        List<Point> corners = List.of(
                new Point(from, wall.height()), new Point(from, far), new Point(to, far), new Point(to, wall.height()));
        for (int k = 1; k < corners.size(); k++) {
            Point start = corners.get(k - 1), end = corners.get(k);
            Piece piece = new Piece(ChebyshevPath.segment(start, end), corner(start), corner(end), 0, 0);
            curves.add(SceneCurve.of(piece, CurveOrigin.FRAME, Condition.of(wall)));
        }
    }

    private static End corner(Point at) {
        return new End(at, End.Grading.CORNER);
    }

    /** What is flat is left to the level: a piece that rounding takes to and fro across its own image has no meaning. */
    private void addTerrain(Contour part, Wall ground) {
        double flat = Landscape.flatWithin(part, slab);
        for (Piece whole : Piece.of(part.reversed(), 0, 0)) {
            Path path = whole.path();
            TreeMap<Double, End> cuts = new TreeMap<>(flatEnds(path, ground, flat));
            for (double x : changes(ground)
                    .subSet(
                            path.at(1).x(),
                            false,
                            Math.max(path.at(0).x(), path.at(1).x()),
                            false)) {
                double t = Bisection.lastWhere(0, 1, place -> path.at(place).x() >= x);
                cuts.put(t, corner(new Point(x, path.at(t).y())));
            }
            for (Piece piece : whole.cutAt(cuts, slab.slack())) {
                if (IntStream.rangeClosed(0, piece.path().steps())
                        .anyMatch(j -> Math.abs(ground.gap(piece.path()
                                        .at((double) j / piece.path().steps())
                                        .y()))
                                > 2 * flat)) {
                    Piece levelled = new Piece(
                            piece.path(),
                            levelled(piece.start(), ground, flat),
                            levelled(piece.end(), ground, flat),
                            0,
                            0);
                    curves.add(SceneCurve.of(
                            levelled,
                            CurveOrigin.TERRAIN,
                            landscape.condition(ground, piece.path().at(0.5).x())));
                }
            }
        }
    }

    private static End levelled(End end, Wall ground, double flat) {
        boolean level = Math.abs(ground.gap(end.at().y())) <= 2 * flat;
        return level ? new End(new Point(end.at().x(), ground.height()), end.kind()) : end;
    }

    /** Where a curved path comes so near the level, and so gently, that it is flat from there on. */
    private static Map<Double, End> flatEnds(Path path, Wall ground, double flat) {
        DoublePredicate isFlat = t -> Math.abs(ground.gap(path.at(t).y())) <= flat;
        TreeMap<Double, End> cuts = new TreeMap<>();
        for (int j = 0; path.steps() > 1 && j < path.steps(); j++) {
            double from = (double) j / path.steps(), to = (j + 1.0) / path.steps();
            if (isFlat.test(from) != isFlat.test(to)) {
                double t = isFlat.test(from)
                        ? Bisection.lastWhere(from, to, isFlat)
                        : Bisection.lastWhere(to, from, isFlat);
                if (Math.abs(path.normal(t).x()) < GLANCING) {
                    cuts.put(t, new End(path.at(t), End.Grading.SMOOTH));
                }
            }
        }
        return cuts;
    }
}
