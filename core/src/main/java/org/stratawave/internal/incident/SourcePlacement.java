package org.stratawave.internal.incident;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.geometry.curve.IndexedPath;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.geometry.curve.SpatialIndex;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.scene.Landscape;
import org.stratawave.internal.scene.Scene;
import org.stratawave.internal.topology.BodyInterior;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** Sorts sources into the regions that they radiate into, and refuses those that are where no waves are. */
public final class SourcePlacement {
    /** A source on varied ground is lifted so little that its field changes by this share of the tolerance. */
    private static final double LIFT = 0.1;
    /** But by at least this share of the coordinates, so that it is clear of the panels. */
    private static final double LEAST_LIFT = 4e-13;

    private final Scene scene;
    private final Slab slab;
    private final double tolerance;
    private final List<Incident.LineSource> above = new ArrayList<>();
    private final List<Incident.LineSource> sunken = new ArrayList<>();

    private SourcePlacement(Scene scene, double tolerance) {
        this.scene = scene;
        this.tolerance = tolerance;
        slab = scene.medium().slab();
    }

    public static Excitation excitation(
            Scene scene, Incident given, @Nullable Function<Point, Complex> data, double tolerance) {
        SourcePlacement sources = new SourcePlacement(scene, tolerance);
        SpatialIndex<BodyInterior> interiors = BodyInterior.of(scene);
        for (Incident.LineSource source : given.sources()) {
            sources.add(source);
            sources.requireOutside(source.position(), interiors);
        }
        return new Excitation(
                new Incident(scene.medium(), sources.above, given.others()),
                new Incident(scene.medium().unbounded(), sources.sunken, List.of()),
                data);
    }

    /** The waves as they would be with plain walls and no bodies. */
    public static Incident unscattered(Incident given) {
        return excitation(new Scene(given.medium(), List.of(), Landscape.PLAIN), given, null, 0)
                .incident();
    }

    private static String name(Point z) {
        return "the source at " + Require.place(z.x(), z.y());
    }

    private void requireOutside(Point z, SpatialIndex<BodyInterior> interiors) {
        for (int k : interiors.near(z)) {
            Require.that(!interiors.get(k).borders(z), name(z) + " is on the boundary of " + scene.name(k));
            Require.that(
                    !interiors.get(k).contains(z),
                    name(z)
                            + (scene.obstacles().get(k).isCavity()
                                    ? " is outside the cavity"
                                    : " is inside " + scene.name(k)));
        }
    }

    private void add(Incident.LineSource source) {
        Point z = source.position();
        Wall wall = slab.at(z.y());
        Point normal = variedGround(z, wall);
        if (normal != null) {
            Envelope box = scene.bounds();
            double reach = box.getDiameter() + Math.abs(box.centre().x) + Math.abs(box.centre().y);
            double lift = Math.max(
                    LIFT * tolerance / scene.medium().rate(z.y(), z.y()),
                    Math.max(LEAST_LIFT * reach, 2 * slab.slack()));
            z = z.plus(normal.times(lift));
        } else if (wall != null) {
            z = new Point(z.x(), wall.height());
        }
        if (scene.landscape().buries(z, slab)) {
            Wall beyond = slab.beyond(z.y());
            throw new IllegalArgumentException(name(source.position())
                    + (beyond != null && beyond.up() < 0 ? " is above the surface" : " is under the ground"));
        }
        // On a soft wall a source and its image cancel.
        if (normal != null || wall == null || !wall.isSoft()) {
            (slab.holds(z.y()) ? above : sunken).add(new Incident.LineSource(z, source.amplitude()));
        }
    }

    /** The way off the terrain, a stretch or the mouth of a cutting, if the point is on one. */
    private @Nullable Point variedGround(Point z, @Nullable Wall wall) {
        Point sum = new Point(0, 0);
        for (Contour part : scene.landscape().terrain()) {
            double near = Landscape.flatWithin(part, slab) / 100 + slab.slack();
            for (Path path : part.paths()) {
                double t = new IndexedPath(path).placeOf(z, near);
                // Terrain runs to the right, so its own normal points down.
                sum = Double.isNaN(t) ? sum : sum.minus(path.normal(t));
            }
        }
        Point up = new Point(0, wall == null ? 0 : wall.up());
        boolean onLevel = wall != null
                && DoubleStream.of(-slab.slack(), slab.slack())
                        .map(step -> z.x() + step)
                        .anyMatch(x -> !scene.landscape().condition(wall, x).equals(Condition.of(wall))
                                || (wall.up() > 0 && scene.landscape().height(x, wall.height()) < wall.height()));
        sum = onLevel || sum.length() > 0 ? sum.plus(up) : sum;
        return sum.length() > 0 ? sum.times(1 / sum.length()) : null;
    }
}
