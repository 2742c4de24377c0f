package org.stratawave.internal.topology;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.scene.Scene;
import org.stratawave.internal.scene.Sections;
import org.stratawave.value.Point;

/** The {@link CutHeights} of each section of a scene. */
record SectionHeights(Sections sections, List<CutHeights> all) {
    static SectionHeights of(Scene scene, Envelope box, double tolerance) {
        return new SectionHeights(
                scene.sections(),
                scene.sections().all().stream()
                        .map(section -> CutHeights.of(section.medium(), scene.hasUnevenWall(section), box, tolerance))
                        .toList());
    }

    CutHeights at(Point z) {
        return all.get(sections.indexAt(z.x()));
    }

    /** A line for each interface, across its section and past a box. */
    List<SceneCurve> interfaces(Envelope box) {
        List<SceneCurve> lines = new ArrayList<>();
        for (int k = 0; k < all.size(); k++) {
            double left = Math.max(sections.all().get(k).from(), box.getMinX() - box.getDiameter() / 2);
            double right = Math.min(sections.all().get(k).to(), box.getMaxX() + box.getDiameter() / 2);
            all.get(k)
                    .interfaces()
                    .forEach(each -> lines.add(SceneCurve.of(
                            Piece.segment(new Point(left, each.height()), new Point(right, each.height())),
                            CurveOrigin.INTERFACE)));
        }
        return lines;
    }
}
