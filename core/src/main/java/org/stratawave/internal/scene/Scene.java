package org.stratawave.internal.scene;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.selection.Backgrounds;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** A medium and what is in it, as the user gave them: all that the operator depends on. It compares by value. */
public record Scene(Background medium, List<Obstacle> obstacles, Landscape landscape) {
    /** With a constant added to every k², in the bodies too. Impedances stay as they are. */
    public Scene shifted(Complex shift) {
        return new Scene(
                Backgrounds.of(medium.strata().shifted(shift), medium.slab().walls()),
                obstacles.stream().map(body -> body.shifted(shift)).toList(),
                landscape);
    }

    /** About the largest wavenumber of any wave that meets the boundaries, or runs along one, between some heights. */
    public double greatestWavenumber(Heights heights) {
        double outside = medium.rate(heights.bottom(), heights.top());
        List<Condition> conditions = Stream.concat(
                        obstacles.stream().flatMap(body -> body.sides().stream()),
                        landscape.stretches().stream().map(Landscape.WallStretch::condition))
                .flatMap(side -> side instanceof Condition.TwoFaced faces
                        ? Stream.<Condition>of(faces.front(), faces.back())
                        : Stream.of(side))
                .distinct()
                .toList();
        double inMedia = outside, reactance = 0;
        for (Condition condition : conditions) {
            if (condition instanceof Condition.Penetrable body) {
                inMedia = Math.max(
                        inMedia, RegionMedium.inside(body, medium).background().rate(heights.bottom(), heights.top()));
            } else if (condition instanceof Condition.Impedance face) {
                reactance = Math.min(reactance, face.lambda().im());
            }
        }
        // An edge binds a surface wave more tightly than a flat face does.
        return Math.hypot(inMedia, 2 * reactance);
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

    /** Throws if the stretches, the terrain or a cavity do not fit the walls. */
    public void requireFitToWalls() {
        landscape.requireFit(medium.slab());
        Require.that(
                medium.slab().walls().isEmpty() || !hasCavity(),
                "a cavity cannot be combined with a ground or a surface");
    }
}
