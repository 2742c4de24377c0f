package org.stratawave.internal.solve;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.medium.Background;
import org.stratawave.internal.medium.Heights;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** A medium and what is in it, as the user gave them: all that the operator depends on. It compares by value. */
public record Scene(Background medium, List<Obstacle> obstacles, Landscape landscape) {
    /** With terrain, the number of the region below the ground's level. Its Green's function has no wall. */
    static final int CUTTING = 1;

    /** With a constant added to every k², in the bodies too. Impedances stay as they are. */
    public Scene shifted(Complex shift) {
        return new Scene(
                Materials.of(medium.strata().shifted(shift), medium.slab().walls()),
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
                        landscape.stretches().stream().map(Landscape.Stretch::condition))
                .distinct()
                .mapToDouble(side -> {
                    Region inside = side.inside(medium);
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
