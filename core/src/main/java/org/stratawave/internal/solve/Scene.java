package org.stratawave.internal.solve;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.medium.Background;
import org.stratawave.internal.run.Require;

/** A medium and what is in it, as the user gave them: all that the operator depends on. It compares by value. */
public record Scene(Background medium, List<Obstacle> obstacles, Landscape landscape) {
    /** With terrain, the number of the region below the ground's level. Its Green's function has no wall. */
    static final int CUTTING = 1;

    Envelope bounds() {
        Envelope bounds = landscape.bounds(medium.slab());
        obstacles.forEach(body -> bounds.expandToInclude(body.contour().bounds()));
        return bounds;
    }

    boolean hasCavity() {
        return obstacles.stream().anyMatch(Obstacle::isCavity);
    }

    /** For messages, which count bodies from 1. */
    String name(int body) {
        return obstacles.size() == 1 ? "the body" : "body " + (body + 1);
    }

    /** One η for all of the walls and terrain, so that their layers join continuously. */
    double groundEta() {
        double height = medium.slab().walls().get(0).height();
        return Math.max(
                medium.typicalWavenumber(height, height),
                Math.max(medium.unbounded().rate(height, height) / 2, 2 / bounds().getDiameter()));
    }

    Domain domain(double tolerance) {
        return new Arrangement(this, tolerance).domain();
    }

    /** Throws if the bodies do not fit the walls or each other. */
    public void check() {
        landscape.requireFit(medium.slab());
        boolean walled = !medium.slab().walls().isEmpty();
        Require.that(!(walled && hasCavity()), "a cavity cannot be combined with a ground or a surface");
        if (walled || obstacles.stream().anyMatch(body -> !body.contour().closed())) {
            domain(1);
        }
    }
}
