package org.stratawave;

import java.util.List;
import java.util.stream.Stream;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.material.RangeProfiles;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.scene.Landscape;

/** A problem's stretches and uneven boundaries as they were given, and as they are solved. */
record Varied(
        List<Problem.Stretch> stretches,
        List<Shape> terrain,
        List<Shape> altimetry,
        List<Shape> bathymetry,
        Landscape landscape) {
    static final Varied NOT = new Varied(List.of(), List.of(), List.of(), List.of(), Landscape.PLAIN);

    private static <T> List<T> plus(List<T> some, T added) {
        return Stream.concat(some.stream(), Stream.of(added)).toList();
    }

    Varied withStretch(Wall.Side side, double from, double to, Boundary boundary) {
        Require.that(
                !Double.isNaN(from) && !Double.isNaN(to), "each end of a stretch must be a number, but one is NaN");
        Require.that(from != to, "the stretch has no length");
        Require.that(
                Double.isFinite(from) || Double.isFinite(to),
                "a stretch with no end is the whole of " + side.noun() + ": give that the condition");
        Condition.Impenetrable condition = boundary.onWall("a stretch");
        Problem.Stretch added =
                new Problem.Stretch(side == Wall.Side.GROUND, Math.min(from, to), Math.max(from, to), boundary);
        return new Varied(
                plus(stretches, added),
                terrain,
                altimetry,
                bathymetry,
                landscape.with(new Landscape.WallStretch(side, added.from(), added.to(), condition)));
    }

    Varied withTerrain(Shape part) {
        return new Varied(
                stretches,
                plus(terrain, part),
                altimetry,
                bathymetry,
                landscape.withTerrain(part.plane("terrain, bathymetry or altimetry")));
    }

    Varied withAltimetry(Shape part) {
        return new Varied(
                stretches,
                terrain,
                plus(altimetry, part),
                bathymetry,
                landscape.withAltimetry(part.plane("terrain, bathymetry or altimetry")));
    }

    Varied withBathymetry(Shape part) {
        return new Varied(
                stretches,
                terrain,
                altimetry,
                plus(bathymetry, part),
                landscape.withBathymetry(part.plane("terrain, bathymetry or altimetry")));
    }

    Varied with(RangeProfiles profiles) {
        return new Varied(stretches, terrain, altimetry, bathymetry, landscape.with(profiles));
    }

    /** Without the uneven boundaries; if there are none, without the stretches; and if there are none of those, without the profiles. */
    Varied simpler() {
        return landscape.isFlat()
                ? stretches.isEmpty() ? NOT : NOT.with(landscape.profiles())
                : new Varied(stretches, List.of(), List.of(), List.of(), landscape.flattened());
    }

    @Override
    public String toString() {
        return stretches + ", terrain " + terrain + (altimetry.isEmpty() ? "" : ", altimetry " + altimetry)
                + (bathymetry.isEmpty() ? "" : ", bathymetry " + bathymetry)
                + (landscape.profiles().isEmpty()
                        ? ""
                        : ", profiles at " + landscape.profiles().all().size() + " ranges");
    }

    Description describe() {
        return Description.of("Varied")
                .with("stretches", stretches)
                .with("terrain", terrain)
                .with("altimetry", altimetry)
                .with("bathymetry", bathymetry)
                .with("landscape", landscape);
    }
}
