package org.stratawave.internal.solve;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.Contour;
import org.stratawave.internal.medium.Profile;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.Planner;
import org.stratawave.internal.operator.Equations;
import org.stratawave.internal.operator.Formulation;

/** A medium and the bodies in it: all that the operator depends on. It compares by value. */
public record Scene(Profile medium, List<Obstacle> obstacles) {
    List<Contour> contours() {
        return obstacles.stream().map(Obstacle::contour).toList();
    }

    Equations equations() {
        List<Formulation> formulations =
                obstacles.stream().map(body -> body.formulation(medium)).toList();
        return new Equations(medium, medium.truncatedKernel(), formulations);
    }

    Envelope bounds() {
        Envelope bounds = new Envelope();
        obstacles.forEach(body -> bounds.expandToInclude(body.contour().bounds()));
        return bounds;
    }

    boolean hasCavity() {
        return obstacles.stream().anyMatch(Obstacle::cavity);
    }

    /** Whether waves can be trapped so well that the problem is nearly singular. */
    boolean mayResonate() {
        return hasCavity() || obstacles.stream().anyMatch(Obstacle::penetrable);
    }

    /** Whether GMRES is known to need many iterations. */
    boolean iteratesSlowly() {
        return mayResonate()
                || obstacles.stream().anyMatch(body -> !body.contour().periodic());
    }

    /** About the unknowns that {@link #plan} needs at the very least, found without planning. */
    double fewestUnknowns() {
        return obstacles.stream()
                .mapToDouble(
                        body -> body.radians(medium) * body.formulation(medium).size())
                .sum();
    }

    /** The unknowns of so many nodes on each body. */
    double unknowns(int[] bodyStarts) {
        double sum = 0;
        for (int body = 0; body < obstacles.size(); body++) {
            sum += (bodyStarts[body + 1] - bodyStarts[body])
                    * obstacles.get(body).formulation(medium).size();
        }
        return sum;
    }

    Mesh plan(double tolerance) {
        Planner planner = new Planner(tolerance);
        for (Obstacle body : obstacles) {
            Formulation formulation = body.formulation(medium);
            planner.add(body.contour(), y -> Obstacle.rate(medium, formulation, y));
        }
        return planner.mesh();
    }

    /** The relative error that rounding alone causes, mostly through the phase k·x. */
    double rounding() {
        Envelope box = bounds();
        double reach = Math.max(-box.getMinX(), box.getMaxX()) + Math.max(-box.getMinY(), box.getMaxY());
        return Math.ulp(1.0) * (30 + reach * Math.max(medium.rate(box.getMinY()), medium.rate(box.getMaxY())));
    }
}
