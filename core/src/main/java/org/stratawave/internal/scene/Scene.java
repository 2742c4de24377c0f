package org.stratawave.internal.scene;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.selection.Backgrounds;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * A medium and what is in it: all that the operator depends on. It compares by value.
 *
 * @param medium as the user gave it, with flat walls. The incident field is that of this medium.
 */
public record Scene(Background medium, List<Obstacle> obstacles, Topography topography, Sections sections) {
    /** With plain walls. */
    public static Scene plain(Background medium, List<Obstacle> obstacles) {
        return of(medium, obstacles, Topography.of(Landscape.PLAIN, medium.slab(), Optional::empty), List.of());
    }

    /** Any cuts between unlike ends depend on where the sources are. */
    public static Scene of(Background medium, List<Obstacle> obstacles, Topography topography, List<Point> sources) {
        return new Scene(medium, obstacles, topography, SectionChoice.of(medium, topography, obstacles, sources));
    }

    /** With a constant added to every k², in the bodies too. Impedances stay as they are. */
    public Scene shifted(Complex shift) {
        Sections lowered = sections.shifted(shift);
        Background own = IntStream.range(0, sections.all().size())
                .filter(k -> sections.all().get(k).medium().equals(medium))
                .mapToObj(k -> lowered.all().get(k).medium())
                .findFirst()
                .orElseGet(() -> Backgrounds.shifted(medium, shift));
        return new Scene(
                own,
                obstacles.stream()
                        .map(body -> body.with(side -> side.shifted(shift)))
                        .toList(),
                topography,
                lowered);
    }

    /** That of the waves which go as exp(iκz). */
    public Scene alongAxis(Complex kappa) {
        return kappa.abs() == 0 ? this : shifted(kappa.times(kappa).unaryMinus());
    }

    /** About the largest wavenumber of any wave that meets the boundaries, or runs along one, between some heights. */
    public double greatestWavenumber(Heights heights) {
        double outside = sections.all().stream()
                .flatMap(Section::backgrounds)
                .mapToDouble(each -> sections.isWhole() ? each.rate(heights.bottom(), heights.top()) : rateOnCuts(each))
                .max()
                .orElseThrow();
        List<Condition> conditions = Stream.concat(
                        obstacles.stream().flatMap(body -> body.sides().stream()),
                        topography.landscape().stretches().stream().map(Landscape.WallStretch::condition))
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

    /** A cut meets the waves of every height. */
    private double rateOnCuts(Background part) {
        Heights walls = sections.allWalls().span(), varied = sections.varied();
        return part.rate(
                Double.isFinite(varied.bottom()) ? varied.bottom() : Math.min(walls.bottom(), bounds().getMinY()),
                Double.isFinite(varied.top()) ? varied.top() : Math.max(walls.top(), bounds().getMaxY()));
    }

    /** Those of the bodies and the landscape, and of the cuts in x. */
    public Envelope bounds() {
        Envelope bounds = topography.bounds();
        obstacles.forEach(body -> bounds.expandToInclude(body.contour().bounds()));
        sections.cuts().forEach(x -> bounds.expandToInclude(x, bounds.getMinY()));
        return bounds;
    }

    /** Whether k² varies sideways anywhere. */
    public boolean isGraded() {
        return fillings().anyMatch(own -> own.variation() != null)
                || sections.all().stream()
                        .flatMap(section -> section.layers().stream())
                        .anyMatch(layer -> layer.medium().isGraded());
    }

    private Stream<Condition.Penetrable> fillings() {
        return obstacles.stream().flatMap(body -> body.filling().stream());
    }

    public boolean hasCavity() {
        return obstacles.stream().anyMatch(Obstacle::isCavity);
    }

    /** Whether a wall leaves its level in a section. All that is not flat is in one. */
    public boolean hasUnevenWall(Section section) {
        return topography.hasUnevenWall()
                && sections.at(topography.reliefBounds().getMinX()).equals(section);
    }

    /** For messages, which count bodies from 1. */
    public String name(int body) {
        return obstacles.size() == 1 ? "the body" : "body " + (body + 1);
    }

    /** One η for all of the walls, the terrain, the seabed and the cuts, so that their layers join continuously. */
    public double groundEta() {
        double height = topography.seabed().isPresent() || medium.slab().walls().isEmpty()
                ? bounds().getMaxY()
                : medium.slab().walls().get(0).height();
        return Math.max(
                medium.typicalWavenumber(height, height),
                Math.max(medium.unbounded().rate(height, height) / 2, 2 / bounds().getDiameter()));
    }

    /** Throws if a body does not fit the walls or the seabed. */
    public void requireFit() {
        Require.that(
                medium.slab().walls().isEmpty() || !hasCavity(),
                "a cavity cannot be combined with a ground or a surface");
        if (topography.seabed().isPresent()
                || !topography.landscape().profiles().isEmpty()) {
            String changing = topography.landscape().profiles().isEmpty() ? "bathymetry" : "profiles at several ranges";
            Require.that(!hasCavity(), "a cavity cannot be combined with " + changing);
            Require.that(
                    fillings().noneMatch(own -> own.inside() == Condition.Penetrable.Inside.AS_OUTSIDE),
                    "a body whose k² follows the medium's cannot be combined with " + changing
                            + ": give its speed or its wavenumber");
        }
    }
}
