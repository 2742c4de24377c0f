package org.stratawave.internal.constitutive;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.stratawave.Boundary;
import org.stratawave.internal.material.SampledFormula;
import org.stratawave.value.Complex;

/** What a body or a wall is made of. It gives a {@link Boundary} at any frequency, in any medium. */
public sealed interface MaterialLaw
        permits FixedBoundary,
                NormalisedImpedance,
                ImpedanceTable,
                ImpedanceFormula,
                AbsorbingLining,
                GradedMaterial,
                PorousGround,
                PorousLayer,
                PenetrableMaterial,
                ScreenFaces,
                Solid,
                TabulatedDielectric {
    /** The material that has this condition, whatever the frequency and the medium. */
    static MaterialLaw of(Boundary boundary) {
        return new FixedBoundary(boundary);
    }

    /** The surface whose impedance is Z times that of the medium, so that λ = k/Z. */
    static MaterialLaw normalised(Complex impedance) {
        return new NormalisedImpedance(impedance);
    }

    /** Porous ground in air, of a flow resistivity in Pa·s/m². */
    static MaterialLaw porous(double resistivity, Boundary.Porous model) {
        return new PorousGround(resistivity, model);
    }

    /** The same as a layer on a hard back, with a thickness in the medium's unit of length. */
    static MaterialLaw porousLayer(double resistivity, Boundary.Porous model, double thickness) {
        return new PorousLayer(new PorousGround(resistivity, model), thickness);
    }

    /** The surface with a Z at some frequencies in hertz. */
    static MaterialLaw impedanceTable(Map<? extends Number, Complex> impedances) {
        return ImpedanceTable.of(impedances);
    }

    /** The surface whose Z is a function of the frequency in hertz. */
    static MaterialLaw impedanceFormula(DoubleFunction<Complex> impedance) {
        return new ImpedanceFormula(impedance);
    }

    /** The surface with an absorption coefficient, for diffuse sound or else at normal incidence. */
    static MaterialLaw absorbing(double coefficient, boolean diffuse) {
        return new AbsorbingLining(List.of(), List.of(coefficient), diffuse);
    }

    /** The same with one for each band, by its nominal frequency. */
    static MaterialLaw absorbing(Map<? extends Number, ? extends Number> coefficients, boolean diffuse) {
        return AbsorbingLining.of(coefficients, diffuse);
    }

    /** A fluid that sound enters. Its speed is in metres a second, and its density as in {@link Boundary#density}. */
    static MaterialLaw fluid(double speed, double density, AttenuationLaw attenuation) {
        return new Fluid(speed, density, attenuation);
    }

    /** A body that light enters. The imaginary part of its index is loss. Its density is as in {@link Boundary#density}. */
    static MaterialLaw dielectric(Complex index, double density) {
        return new Dielectric(index, density);
    }

    /** A {@link #fluid} whose speed is a function of x and y. */
    static MaterialLaw gradedFluid(
            BiFunction<Double, Double, Complex> speed, double density, AttenuationLaw attenuation) {
        return new GradedMaterial(true, SampledFormula.of(speed), density, attenuation);
    }

    /** A {@link #dielectric} whose index is. */
    static MaterialLaw gradedDielectric(BiFunction<Double, Double, Complex> index, double density) {
        return new GradedMaterial(false, SampledFormula.of(index), density, AttenuationLaw.none());
    }

    /** For a screen, as in {@link Boundary#faces}. */
    static MaterialLaw faces(MaterialLaw left, MaterialLaw right) {
        return new ScreenFaces(left, right);
    }

    /** Its condition at a height, which is that of a wall or of the middle of a body. */
    Boundary at(Surroundings surroundings, double height);

    /** A condition of the same kind, for checks that cannot wait for the medium. If it {@link #isFixed}, that is its own. */
    Boundary placeholder();

    /** Of a fluid or a solid. */
    default MaterialLaw withDensity(double density) {
        throw new IllegalArgumentException("only a fluid or a solid has a density, and not " + this);
    }

    /** Likewise. In a solid it is that of the compressional waves. */
    default MaterialLaw withAttenuation(AttenuationLaw attenuation) {
        throw new IllegalArgumentException("only a fluid or a solid has an attenuation, and not " + this);
    }

    /** This {@link #fluid} as a solid. */
    default MaterialLaw withShear(double speed, AttenuationLaw attenuation) {
        return new Solid(SeaLayer.compression(this), speed, attenuation);
    }

    /** The impedance Z, if it was given as that. */
    default Optional<Complex> givenImpedance() {
        return Optional.empty();
    }

    /** Whether its condition depends on neither the surroundings nor the height. */
    default boolean isFixed() {
        return false;
    }

    /** Whether it is meant for every frequency. A fixed λ or a fixed wavenumber inside is meant for only one. */
    default boolean isBroadband() {
        return true;
    }
}
