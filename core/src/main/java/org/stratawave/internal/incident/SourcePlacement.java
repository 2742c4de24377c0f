package org.stratawave.internal.incident;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.scene.Scene;
import org.stratawave.internal.scene.Sections;
import org.stratawave.internal.topology.Arrangement;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** Sorts sources into the regions that they radiate into, and refuses those that are where no waves are. */
public final class SourcePlacement {
    /** A source on varied ground is lifted so little that its field changes by this share of the tolerance. */
    private static final double LIFT = 0.1;

    /** But by at least so many times the distance at which things touch, so that it is clear of the panels. */
    private static final double LEAST_LIFT = 4;

    private static final double FOR_DATA = 1e-6;

    private final Arrangement arrangement;
    private final Scene scene;

    private final double slack;
    private final double tolerance;

    /** Those that are between the walls, in a body or not. */
    private final List<Incident.LineSource> withinWalls = new ArrayList<>();

    private final Map<Integer, List<Incident.LineSource>> byRegion = new HashMap<>();

    private SourcePlacement(Arrangement arrangement, double tolerance) {
        this.arrangement = arrangement;
        this.tolerance = tolerance;
        scene = arrangement.scene();
        slack = scene.medium().slab().slack();
    }

    /** Data for bodies are far more accurate than the tolerance, since weak ones set the scale of the error. */
    public static Excitation excitation(Arrangement arrangement, Forcing forcing, double tolerance) {
        return excitation(
                arrangement,
                forcing,
                tolerance,
                arrangement.edges().isEmpty()
                        ? GreenAccuracy.ofField(tolerance)
                        : GreenAccuracy.of(FOR_DATA * tolerance));
    }

    private static Excitation excitation(
            Arrangement arrangement, Forcing forcing, double tolerance, GreenAccuracy accuracy) {
        SourcePlacement placement = new SourcePlacement(arrangement, tolerance);
        List<Incident.LineSource> sources = forcing.waves().sources();
        List<List<Arrangement.Passing>> touched = arrangement.edgesThrough(
                sources.stream().map(Incident.LineSource::position).toList(),
                arrangement.tolerance() + placement.slack);
        for (int k = 0; k < sources.size(); k++) {
            Point z = sources.get(k).position();
            placement.add(
                    "the " + forcing.noun() + " at " + Require.place(z.x(), z.y()), sources.get(k), touched.get(k));
        }
        List<Incident.Other> fromAfar = forcing.waves().others();
        Require.that(
                fromAfar.isEmpty() || placement.scene.sections().equals(Sections.whole(placement.scene.medium())),
                "a beam, a guided wave or a plane wave cannot be combined with bathymetry, with profiles at several ranges, or with walls whose ends differ in level or condition: use a source");
        return new Excitation(
                new Incident(placement.scene.medium(), placement.withinWalls, fromAfar, accuracy),
                IntStream.range(0, arrangement.media().size())
                        .mapToObj(region -> new Incident(
                                arrangement.media().get(region).background(),
                                placement.byRegion.getOrDefault(region, List.of()),
                                arrangement.isLitFromAfar(region) ? fromAfar : List.of(),
                                accuracy))
                        .toList(),
                forcing.data());
    }

    /** The waves as they would be with plain walls and no bodies. */
    public static Incident unscattered(Incident given, GreenAccuracy accuracy) {
        Arrangement empty = new Arrangement(Scene.plain(given.medium(), List.of()), 1);
        return excitation(empty, Forcing.of(given), 0, accuracy).incident();
    }

    /** The region that one source radiates into, and its place there; or nothing if it is silent. Messages call it by the name. */
    public static Optional<Map.Entry<Integer, Point>> place(
            Arrangement arrangement, Point position, String name, double tolerance) {
        SourcePlacement placement = new SourcePlacement(arrangement, tolerance);
        placement.add(
                name,
                new Incident.LineSource(position, Complex.ONE),
                arrangement
                        .edgesThrough(List.of(position), arrangement.tolerance() + placement.slack)
                        .get(0));
        return placement.byRegion.entrySet().stream()
                .findFirst()
                .map(own -> Map.entry(own.getKey(), own.getValue().get(0).position()));
    }

    private void add(String name, Incident.LineSource source, List<Arrangement.Passing> touched) {
        Point z = source.position();

        for (Arrangement.Passing each : touched) {
            Require.that(
                    !each.edge().origin().isOfBody(),
                    name + " is on the boundary of " + scene.name(each.edge().body()));
        }
        Wall wall = scene.sections().slabAt(z.x()).at(z.y());
        boolean onSoft =
                touched.stream().anyMatch(each -> each.edge().condition().on(true) instanceof Condition.Soft)
                        || (wall != null && wall.isSoft() && !touched.isEmpty() && isBesidePlainWall(z));
        if (!touched.isEmpty()) {
            z = z.plus(lift(z, touched, wall));
        } else if (wall != null) {
            z = new Point(z.x(), wall.height());
        }
        Optional<Wall> burying = scene.topography().burying(z);
        if (burying.isPresent()) {
            Wall own = burying.get();
            Require.that(
                    own.backing() == null,
                    name + " is inside " + own.noun() + ", or beyond it: it must be in the water");
            throw new IllegalArgumentException(name
                    + (own.up() < 0 ? " is above the surface" : " is under the ground")
                    + (scene.topography().of(own).isFlat()
                            ? ""
                            : ", which is at y = "
                                    + (float) scene.topography().of(own).height(z.x()) + " there"));
        }
        // A point on a wall's line is on an edge of the graph, and belongs to the face on the side of the waves.
        Point inside = wall == null ? z : new Point(z.x(), z.y() + wall.up() * (arrangement.tolerance() + slack));
        int region = arrangement.regionAt(inside);
        if (region == Piece.SOLID) {
            int body = arrangement
                    .bodyAt(inside)
                    .orElseThrow(() -> new IllegalArgumentException(name + " is under the ground"));
            throw new IllegalArgumentException(name
                    + (scene.obstacles().get(body).isCavity()
                            ? " is outside the cavity"
                            : " is inside " + scene.name(body)));
        }
        Incident.LineSource placed = new Incident.LineSource(z, source.amplitude());
        // On a soft wall a source and its image cancel.
        boolean silent = touched.isEmpty() && wall != null && wall.isSoft();
        Slab flat = scene.medium().slab();
        Wall ofFlat = flat.at(z.y());
        if (flat.holds(z.y()) && !(silent && ofFlat != null && ofFlat.isSoft())) {
            withinWalls.add(placed);
        }
        if (!onSoft
                && (!silent
                        || arrangement
                                .media()
                                .get(region)
                                .background()
                                .slab()
                                .walls()
                                .isEmpty())) {
            byRegion.computeIfAbsent(region, key -> new ArrayList<>()).add(placed);
        }
    }

    /** Whether a point on a wall's line is where an edge ends and the wall itself goes on. */
    private boolean isBesidePlainWall(Point z) {
        double step = LEAST_LIFT * LEAST_LIFT * (arrangement.tolerance() + slack);
        List<Point> sides = List.of(z.plus(new Point(-step, 0)), z.plus(new Point(step, 0)));
        List<List<Arrangement.Passing>> touched = arrangement.edgesThrough(sides, step / LEAST_LIFT);
        return IntStream.range(0, 2)
                .anyMatch(k -> touched.get(k).isEmpty()
                        && scene.topography().burying(sides.get(k)).isEmpty());
    }

    /** The step off the terrain, a seabed, a stretch, the ground within a body or the mouth of a cutting. */
    private Point lift(Point z, List<Arrangement.Passing> touched, @Nullable Wall wall) {
        Point sum = new Point(0, wall == null ? 0 : wall.up());
        for (Arrangement.Passing each : touched) {
            sum = sum.plus(each.edge().piece().path().normal(each.place()));
        }
        double distance = Math.max(
                LIFT * tolerance / scene.medium().rate(z.y(), z.y()), LEAST_LIFT * (arrangement.tolerance() + slack));
        return sum.times(distance / sum.length());
    }
}
