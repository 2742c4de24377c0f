package org.stratawave.internal.scene;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.selection.Backgrounds;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.topology.Arrangement;
import org.stratawave.internal.topology.Subdomain;
import org.stratawave.value.Complex;

/** A medium and what is in it, as the user gave them: all that the operator depends on. It compares by value. */
public record Scene(Background medium, List<Obstacle> obstacles, Landscape landscape) {
    /** With terrain, the number of the region below the ground's level. Its Green's function has no wall. */
    public static final int CUTTING = 1;

    /** With a constant added to every k², in the bodies too. Impedances stay as they are. */
    public Scene shifted(Complex shift) {
        return new Scene(
                Backgrounds.of(medium.strata().shifted(shift), medium.slab().walls()),
                obstacles.stream()
                        .map(body -> new Obstacle(
                                body.contour(),
                                body.sides().stream()
                                        .map(side -> side.shifted(shift))
                                        .toList(),
                                body.kind()))
                        .toList(),
                landscape);
    }

    /** About the largest wavenumber of any wave that meets the boundaries, or runs along one, between some heights. */
    public double greatestWavenumber(Heights heights) {
        double outside = medium.rate(heights.bottom(), heights.top());
        return Stream.concat(
                        obstacles.stream().flatMap(body -> body.sides().stream()),
                        landscape.stretches().stream().map(Landscape.WallStretch::condition))
                .distinct()
                .mapToDouble(side -> {
                    Subdomain inside = side.inside(medium);
                    return inside != null
                            ? inside.medium().rate(heights.bottom(), heights.top())
                            // An edge binds a surface wave more tightly than a flat face does.
                            : side instanceof Condition.Impedance wall
                                    ? Math.hypot(
                                            outside,
                                            2 * Math.min(0, wall.lambda().im()))
                                    : 0;
                })
                .reduce(outside, Math::max);
    }

    public Envelope bounds() {
        Envelope bounds = landscape.bounds(medium.slab());
        obstacles.forEach(body -> bounds.expandToInclude(body.contour().bounds()));
        return bounds;
    }

    public boolean hasCavity() {
        return obstacles.stream().anyMatch(Obstacle::isCavity);
    }

    /** For messages, which count bodies from 1. */
    public String name(int body) {
        return obstacles.size() == 1 ? "the body" : "body " + (body + 1);
    }

    /** One η for all of the walls and terrain, so that their layers join continuously. */
    public double groundEta() {
        double height = medium.slab().walls().get(0).height();
        return Math.max(
                medium.typicalWavenumber(height, height),
                Math.max(medium.unbounded().rate(height, height) / 2, 2 / bounds().getDiameter()));
    }

    public Domain domain(double tolerance) {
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
