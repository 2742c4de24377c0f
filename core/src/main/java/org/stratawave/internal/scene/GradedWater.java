package org.stratawave.internal.scene;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.selection.Backgrounds;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.RangeProfiles;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * The water between profiles at several ranges, as a graded layer of the middle section. See "Profiles at several ranges" in docs/reference/media.md.
 *
 * @param heights those between which it may be: from the seabed or the ground to the surface, or else as far as the profiles differ
 */
record GradedWater(RangeProfiles profiles, Heights heights) {
    /** Under a surface, the layer starts this share of the depth above the highest crest, where no waves are. */
    private static final double ABOVE = 0.25;

    /** Empty unless the profiles differ where waves are, given the courses of any surface and any bottom. */
    static Optional<GradedWater> of(RangeProfiles profiles, @Nullable Relief surface, @Nullable Relief bed) {
        if (profiles.isEmpty()) {
            return Optional.empty();
        }
        Heights differing = profiles.differing();

        double top = surface == null ? differing.top() : heightsOf(surface).getMax(),
                bottom = bed == null ? differing.bottom() : heightsOf(bed).getMin();
        if (Math.min(top, differing.top()) <= Math.max(bottom, differing.bottom())) {
            return Optional.empty();
        }

        // Where there is no wall, the layer ends clear of the other one's crests.
        double margin = ABOVE * (top - bottom);
        return Optional.of(new GradedWater(
                profiles,
                new Heights(
                        bed == null && surface != null && !surface.isFlat()
                                ? Math.min(bottom, heightsOf(surface).getMin() - margin)
                                : bottom,
                        surface == null && bed != null && !bed.isFlat()
                                ? Math.max(top, heightsOf(bed).getMax() + margin)
                                : top)));
    }

    private static DoubleSummaryStatistics heightsOf(Relief relief) {
        return DoubleStream.concat(
                        relief.flats().stream().mapToDouble(Double::doubleValue),
                        relief.samples().mapToDouble(Point::y))
                .summaryStatistics();
    }

    /** Throws if the profiles differ without end. A wall that is given later may yet end them, so only a whole scene asks. */
    void requireBounded() {
        Require.that(
                Double.isFinite(heights.top()),
                "the profiles at several ranges differ for ever upwards: end them all in the same value, and keep it beyond; or give a surface");
        Require.that(
                Double.isFinite(heights.bottom()),
                "the profiles at several ranges differ for ever downwards: end them all in the same value, and keep it beyond; or give a seabed or a ground");
    }

    Envelope bounds() {
        List<RangeProfiles.RangeProfile> all = profiles.all();
        return new Envelope(all.get(0).x(), all.get(all.size() - 1).x(), heights.bottom(), heights.top());
    }

    /** Itself; and if nothing else ends it, the section's own medium beneath. */
    List<Section.SlopingLayer> layers(Topography topography, Background own) {
        double top = heights.top()
                + (topography.walls().containsKey(Wall.Side.SURFACE) ? ABOVE * (heights.top() - heights.bottom()) : 0);
        Section.SlopingLayer graded = new Section.SlopingLayer(level(top, topography), medium());
        return topography.bottom() != null
                ? List.of(graded)
                : List.of(
                        graded,
                        new Section.SlopingLayer(level(heights.bottom(), topography), new RegionMedium(own, 1)));
    }

    private static Relief level(double y, Topography topography) {
        return Relief.of(List.of(), y, topography.slab(), "");
    }

    private RegionMedium medium() {
        List<Complex> densities = profiles.all().stream()
                .flatMap(each -> each.water().between(heights.bottom(), heights.top()).all().stream())
                .map(Stratum::density)
                .distinct()
                .toList();
        Require.that(
                densities.size() == 1,
                "where profiles change with range the density must be the same throughout, but it is both "
                        + densities.get(0) + " and " + densities.get(densities.size() - 1));
        double greatest = profiles.all().stream()
                .mapToDouble(each -> each.water().greatest(heights.bottom(), heights.top(), Complex::abs))
                .max()
                .orElseThrow();
        return new RegionMedium(
                Backgrounds.of(Strata.linear(Complex.of(greatest), 0), List.of()), densities.get(0), profiles);
    }
}
