package org.stratawave.internal.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.special.Bisection;
import org.stratawave.internal.scene.Relief;
import org.stratawave.internal.scene.Scene;
import org.stratawave.internal.scene.Section;
import org.stratawave.internal.scene.Topography;
import org.stratawave.value.Point;

/** The curves of the walls, the terrain and a sloping seabed, each with one condition, and with their normals towards the waves or the water. */
final class WallCurves {
    /** Terrain that nears the level at a smaller slope than this runs into it smoothly. */
    private static final double GLANCING = 1e-4;

    private final Topography topography;
    private final SceneFrame frame;
    private final List<SceneCurve> curves = new ArrayList<>();

    private WallCurves(Topography topography, SceneFrame frame) {
        this.topography = topography;
        this.frame = frame;
    }

    /** The walls' lines reach the frame. They come first. */
    static List<SceneCurve> curves(Scene scene, SceneFrame frame) {
        WallCurves work = new WallCurves(scene.topography(), frame);
        List<Wall> walls = scene.medium().slab().walls();
        scene.sections().all().forEach(section -> walls.forEach(wall -> work.addLevel(wall, section)));
        for (Section section : scene.sections().all()) {
            walls.stream().filter(wall -> scene.hasUnevenWall(section)).forEach(wall -> work.addTerrain(wall, section));
            section.layers().forEach(layer -> work.addSeabed(layer.top(), section));
        }
        return work.curves;
    }

    /** It is infinite if the section's medium lacks that wall. */
    private static double level(Wall.Side side, Section section) {
        Heights heights = section.medium().slab().heights();
        return side == Wall.Side.GROUND ? heights.bottom() : heights.top();
    }

    private NavigableSet<Double> changes(Wall wall) {
        return topography.landscape().stretches().stream()
                .filter(stretch -> stretch.side() == wall.side())
                .flatMap(stretch -> stretch.ends().boxed())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void addLevel(Wall wall, Section section) {
        double level = level(wall.side(), section), left = frame.left(section), right = frame.right(section);
        NavigableSet<Double> marks = changes(wall).subSet(left, true, right, true);
        marks.addAll(List.of(left, right));
        List<Double> ordered = List.copyOf(wall.up() > 0 ? marks.descendingSet() : marks);
        for (int k = 1; k < ordered.size() && Double.isFinite(level); k++) {
            add(
                    Piece.segment(new Point(ordered.get(k - 1), level), new Point(ordered.get(k), level)),
                    CurveOrigin.LEVEL,
                    wall);
        }
    }

    private void add(Piece piece, CurveOrigin origin, Wall wall) {
        curves.add(SceneCurve.of(
                piece,
                origin,
                topography.landscape().condition(wall, piece.path().at(0.5).x())));
    }

    /** The whole of a relief across a section, with its flat parts, from right to left. */
    private List<Piece> course(Relief relief, Section section) {
        List<Piece> pieces = new ArrayList<>();
        int count = relief.parts().size();
        Point last = new Point(frame.right(section), relief.flats().get(count));
        for (int k = count - 1; k >= 0; k--) {
            Contour part = relief.parts().get(k);
            Point start = new Point(part.last().x(), last.y()),
                    end = new Point(part.first().x(), relief.flats().get(k));
            if (last.x() - start.x() > relief.flatWithin()) {
                pieces.add(Piece.segment(last, start));
                last = start;
            }
            List<Piece> own = Piece.of(part.reversed(), 0, 0);
            for (int j = 0; j < own.size(); j++) {
                Piece piece = own.get(j);
                pieces.add(piece.withEnds(
                        j == 0 ? End.corner(last) : piece.start(),
                        j + 1 == own.size() ? End.corner(end) : piece.end()));
            }
            last = end;
        }
        pieces.add(Piece.segment(last, new Point(frame.left(section), last.y())));
        return pieces;
    }

    private void addSeabed(Relief top, Section section) {
        double surface = level(Wall.Side.SURFACE, section);
        course(top, section)
                .forEach(piece ->
                        curves.add(SceneCurve.of(levelled(piece, surface, top.flatWithin()), CurveOrigin.SEABED)));
    }

    /** What is flat is left to the level: a piece that rounding takes to and fro across its own image has no meaning. */
    private void addTerrain(Wall wall, Section section) {
        Relief relief = topography.of(wall);
        double level = level(wall.side(), section), flat = relief.flatWithin();
        for (Piece whole : course(relief, section)) {
            Path path = whole.path();
            TreeMap<Double, End> cuts = new TreeMap<>(flatEnds(path, level, flat));
            for (double x : changes(wall)
                    .subSet(
                            path.at(1).x(),
                            false,
                            Math.max(path.at(0).x(), path.at(1).x()),
                            false)) {
                double t = Bisection.lastWhere(0, 1, place -> path.at(place).x() >= x);
                cuts.put(t, End.corner(new Point(x, path.at(t).y())));
            }
            for (Piece piece : whole.cutAt(cuts, topography.slab().slack())) {
                int steps = piece.path().steps();
                if (IntStream.rangeClosed(0, steps)
                        .anyMatch(j ->
                                Math.abs(piece.path().at((double) j / steps).y() - level) > 2 * flat)) {
                    Piece levelled = levelled(piece, level, flat);
                    add(wall.up() > 0 ? levelled : levelled.reversed(), CurveOrigin.TERRAIN, wall);
                }
            }
        }
    }

    private static Piece levelled(Piece piece, double level, double flat) {
        UnaryOperator<End> onto = end -> Math.abs(end.at().y() - level) <= 2 * flat
                ? new End(new Point(end.at().x(), level), end.kind())
                : end;
        return piece.withEnds(onto.apply(piece.start()), onto.apply(piece.end()));
    }

    /** Where a curved path comes so near the level, and so gently, that it is flat from there on. */
    private static Map<Double, End> flatEnds(Path path, double level, double flat) {
        DoublePredicate isFlat = t -> Math.abs(path.at(t).y() - level) <= flat;
        TreeMap<Double, End> cuts = new TreeMap<>();
        for (int j = 0; path.isCurved() && j < path.steps(); j++) {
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
