package org.stratawave.script.internal.picture;

import java.awt.Color;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.stratawave.Body;
import org.stratawave.Boundary;
import org.stratawave.Problem;
import org.stratawave.Shape;
import org.stratawave.internal.access.CoreAccess;
import org.stratawave.value.Point;

/** The bodies in a picture. Where they overlap, it shows what is on top. */
record BodyOverlay(Problem problem, UprightCut cut) {
    static final Color SOLID = new Color(150, 150, 150);
    private static final Color LINING = new Color(0, 235, 235);
    private static final Color AROUND_CAVITY = new Color(225, 225, 225);
    private static final Color PENETRABLE = new Color(205, 225, 240);

    static boolean isSolid(Body body) {
        return body.getShape().isClosed() && !body.getBoundary().isPenetrable();
    }

    static float lineWidth(Body body) {
        return body.getShape().isClosed() ? 0.9f : 2.2f;
    }

    /** The polylines of its outside and of its holes. */
    static List<List<Point>> rings(Body body) {
        return Stream.concat(Stream.of(body.getShape()), body.getShape().getHoles().stream())
                .map(Shape::getPolyline)
                .toList();
    }

    private List<List<Point>> areas(Body body) {
        return rings(body).stream()
                .flatMap(ring -> cut.areas(body, ring).stream())
                .toList();
    }

    private Stream<List<Point>> inPlane(Body body, List<List<Point>> lines) {
        return lines.stream().flatMap(line -> cut.lines(body, line).stream());
    }

    /** Bodies that do not fit together are drawn whole, since a picture of them is how one finds out why. */
    Map<Body, List<List<Point>>> outlines() {
        Map<Body, List<List<Point>>> whole = new LinkedHashMap<>();
        problem.getBodies().forEach(body -> whole.put(body, rings(body)));
        try {
            return whole.size() < 2 ? whole : CoreAccess.CORE.exposedOutlines(problem);
        } catch (IllegalArgumentException misfit) {
            return whole;
        }
    }

    void fill(Canvas canvas, boolean tintPenetrable) {
        for (Body body : problem.getBodies()) {
            if (tintPenetrable && body.getBoundary().isPenetrable()) {
                canvas.fill(areas(body), PENETRABLE, false);
            }
        }
        for (Body body : problem.getBodies()) {
            if (isSolid(body)) {
                canvas.fill(areas(body), body.isCavity() ? AROUND_CAVITY : SOLID, body.isCavity());
            }
        }
    }

    /** A body of revolution that the plane misses is dashed, as it would be in its own. */
    void drawOutlines(Canvas canvas, Color ink) {
        for (Body body : problem.getBodies()) {
            Point axis = body.getShape().getAxis();
            if (axis != null && inPlane(body, rings(body)).findAny().isEmpty()) {
                new BodyOverlay(problem, new UprightCut(axis.y()))
                        .inPlane(body, rings(body))
                        .forEach(line -> canvas.dashes(line, ink, 0.9f));
            }
        }
        outlines()
                .forEach((body, lines) -> inPlane(body, lines)
                        .forEach(line -> canvas.line(line, isSolid(body) ? Color.BLACK : ink, lineWidth(body))));
    }

    /** Each face that absorbs has a line on its side. */
    void drawLinings(Canvas canvas) {
        List<List<Point>> faces = linedFaces();
        faces.forEach(face -> canvas.lineBeside(face, 2, LINING, 2f));
        if (!faces.isEmpty()) {
            canvas.key(LINING, "lined");
        }
    }

    private List<List<Point>> linedFaces() {
        boolean plain = problem.getBodies().stream()
                .flatMap(body -> body.getBoundaries().stream())
                .allMatch(side -> side.isPenetrable() || side.equals(Boundary.soft()) || side.equals(Boundary.hard()));
        try {
            return plain
                    ? List.of()
                    : CoreAccess.CORE.linedFaces(problem).entrySet().stream()
                            .flatMap(each -> inPlane(each.getKey(), each.getValue()))
                            .toList();
        } catch (IllegalArgumentException misfit) {
            return List.of();
        }
    }

    /** Above the first body that has each. */
    void drawNames(Canvas canvas) {
        Set<String> drawn = new HashSet<>();
        for (Body body : problem.getBodies()) {
            String name = body.getName();
            if (name != null && drawn.add(name)) {
                canvas.label(
                        Collections.max(body.getShape().getPolyline(), Comparator.comparingDouble(Point::y)),
                        Captions.oneLine(name));
            }
        }
    }
}
