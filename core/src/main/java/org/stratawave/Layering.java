package org.stratawave;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.stratawave.internal.material.Backings;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.material.PolarisationH;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.scene.Topography;
import org.stratawave.value.Complex;

/**
 * A medium's strata, and what they were made from.
 *
 * @param water the strata before any seabed was put under them, which only bathymetry needs
 * @param seabed the height of the highest, or −∞
 * @param backings on the side of the ground, and then on that of the surface
 * @param vacuum the k² of a vacuum if the density is n², or else zero
 */
record Layering(Strata strata, Strata water, double seabed, List<Backings> backings, double vacuum) {
    private static final List<Backings> NO_BACKINGS = List.of(Backings.NONE, Backings.NONE);

    Layering {
        // A uniform medium keeps the density 1, which its quicker Green's functions assume.
        strata = vacuum == 0 || (strata.isLinear() && strata.endGradient() == 0)
                ? strata
                : PolarisationH.of(strata, vacuum);
    }

    static Layering of(Strata strata) {
        return new Layering(strata, strata, Double.NEGATIVE_INFINITY, NO_BACKINGS, 0);
    }

    boolean isBacked() {
        return !backings.equals(NO_BACKINGS);
    }

    Backings backings(Wall.Side side) {
        return backings.get(side == Wall.Side.GROUND ? 0 : 1);
    }

    private List<Backings> changed(Wall.Side side, UnaryOperator<Backings> change) {
        return Stream.of(Wall.Side.values())
                .map(each -> each == side ? change.apply(backings(each)) : backings(each))
                .toList();
    }

    Layering withBackings(Wall.Side side, UnaryOperator<Backings> change) {
        return new Layering(strata, water, seabed, changed(side, change), vacuum);
    }

    Layering withoutBackings() {
        return new Layering(strata, water, seabed, NO_BACKINGS, vacuum);
    }

    /** With other strata, and perhaps shear waves, in place of all that is below a height. */
    Layering over(double y, List<Stratum> below, List<Stratum> shear) {
        return new Layering(
                checked(strata.over(below), below),
                water,
                Math.max(seabed, y),
                changed(Wall.Side.GROUND, own -> own.replacedBeyond(y, -1, shear)),
                vacuum);
    }

    /** The same above it. */
    Layering under(double y, List<Stratum> above, List<Stratum> shear) {
        return new Layering(
                checked(strata.under(above), above),
                water.under(above),
                seabed,
                changed(Wall.Side.SURFACE, own -> own.replacedBeyond(y, 1, shear)),
                vacuum);
    }

    private Strata checked(Strata all, List<Stratum> added) {
        Require.that(
                !isPolarisedH()
                        || added.stream().allMatch(each -> each.density().equals(Complex.ONE)),
                "with the polarisation H the density is n², so a layer can have no other");
        all.requirePassive();
        return all;
    }

    Layering polarisedH(double wavelength) {
        Require.that(
                strata.equals(strata.evenlyDense()) || isPolarisedH(),
                "with the polarisation H the density is n², so the medium can have no other");
        return new Layering(
                strata,
                water,
                seabed,
                backings,
                Math.pow(2 * Math.PI / Require.positive(wavelength, "the wavelength"), 2));
    }

    boolean isPolarisedH() {
        return vacuum > 0;
    }

    /** What the densities of its strata are multiples of. */
    Complex densityUnit() {
        return isPolarisedH() && strata.isLinear() ? strata.at(0).div(vacuum) : Complex.ONE;
    }

    /** What a body's condition is among them. */
    Condition conditionOf(Condition given) {
        return isPolarisedH() && given instanceof Condition.Penetrable body
                ? PolarisationH.of(body, strata, vacuum, densityUnit())
                : given;
    }

    /** The flat ones at some x. */
    Layering at(Topography topography, double x) {
        return new Layering(
                topography.strataAt(x, strata),
                topography.waterAt(x).orElse(water),
                topography.seabed().map(own -> own.relief().height(x)).orElse(seabed),
                backings,
                vacuum);
    }

    /** With a constant added to k². */
    Layering shifted(double energy) {
        Require.that(
                !isBacked() && !isPolarisedH(),
                "the energy cannot be varied with solids, rough walls or the polarisation H: vary the frequency");
        return new Layering(
                strata.withEnergy(strata.at(0).plus(energy)), water.shifted(Complex.of(energy)), seabed, backings, 0);
    }

    /** With k² times a factor. */
    Layering scaled(double factor) {
        return new Layering(
                strata.scaled(factor),
                water.scaled(factor),
                seabed,
                backings.stream().map(each -> each.scaled(factor)).toList(),
                vacuum * factor);
    }
}
