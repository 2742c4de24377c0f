package org.stratawave.internal.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.scene.Scene;
import org.stratawave.internal.scene.Section;
import org.stratawave.value.Point;

/**
 * A rectangle round a scene, and the upright lines that divide it into sections. With it every face of the graph is bounded, as a body is.
 *
 * @param margin nothing else is nearer to the rectangle than this
 */
record SceneFrame(Scene scene, List<CutWindow> windows, Envelope box, double margin) {
    /** Round some bounds, and beyond the walls. */
    static SceneFrame of(Scene scene, List<CutWindow> windows, Envelope bounds) {
        Envelope box = bounds.copy();
        scene.sections().allWalls().walls().forEach(wall -> box.expandToInclude(bounds.getMinX(), wall.height()));
        box.expandBy(bounds.getDiameter());
        return new SceneFrame(scene, windows, box, bounds.getDiameter());
    }

    double left(Section section) {
        return Math.max(section.from(), box.getMinX());
    }

    double right(Section section) {
        return Math.min(section.to(), box.getMaxX());
    }

    /** The point itself; or if it is far away, one within the rectangle that is in the same face. */
    Point inside(Point z) {
        return new Point(
                Math.max(box.getMinX() + margin / 2, Math.min(box.getMaxX() - margin / 2, z.x())),
                Math.max(box.getMinY() + margin / 2, Math.min(box.getMaxY() - margin / 2, z.y())));
    }

    /** One between the walls, to the right of everything. */
    Point farPoint() {
        return inside(new Point(
                box.getMaxX(), scene.sections().slabAt(box.getMaxX()).clearOfWalls(box.centre().y, margin / 4)));
    }

    /** The upright ones point upwards, and are divided wherever a level line ends on them. */
    List<SceneCurve> curves(SectionHeights heights) {
        List<SceneCurve> curves = new ArrayList<>();
        List<Section> sections = scene.sections().all();
        for (Section section : sections) {
            for (double y : new double[] {box.getMinY(), box.getMaxY()}) {
                curves.add(SceneCurve.of(
                        Piece.segment(new Point(left(section), y), new Point(right(section), y)), CurveOrigin.FRAME));
            }
        }
        for (int k = 0; k <= sections.size(); k++) {
            boolean cut = k > 0 && k < sections.size();
            double x = k < sections.size() ? left(sections.get(k)) : box.getMaxX();
            List<Double> marks =
                    marks(heights.all().subList(Math.max(0, k - 1), Math.min(sections.size(), k + 1)), x, cut);
            for (int j = 1; j < marks.size(); j++) {
                double middle = (marks.get(j - 1) + marks.get(j)) / 2;
                boolean solved =
                        cut && windows.stream().allMatch(window -> window.outwards() * (middle - window.end()) < 0);
                curves.add(SceneCurve.of(
                        Piece.segment(new Point(x, marks.get(j - 1)), new Point(x, marks.get(j))),
                        solved ? CurveOrigin.CUT : CurveOrigin.FRAME));
            }
        }
        return curves;
    }

    /** Ascending. */
    private List<Double> marks(List<CutHeights> beside, double x, boolean cut) {
        TreeSet<Double> marks = new TreeSet<>(List.of(box.getMinY(), box.getMaxY()));
        beside.forEach(own -> own.slab().walls().forEach(wall -> marks.add(wall.height() + 0.0)));
        if (cut) {
            windows.forEach(window -> marks.addAll(List.of(window.start() + 0.0, window.end() + 0.0)));
            scene.sections()
                    .all()
                    .forEach(section -> section.layers()
                            .forEach(layer -> marks.add(layer.top().height(x) + 0.0)));
        }
        return List.copyOf(marks);
    }
}
