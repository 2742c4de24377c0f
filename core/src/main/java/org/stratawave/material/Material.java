package org.stratawave.material;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.stratawave.Boundary;
import org.stratawave.internal.constitutive.AttenuationLaw;
import org.stratawave.internal.constitutive.MaterialLaw;
import org.stratawave.internal.constitutive.Sediment;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** What a body, a wall or a seabed is made of. It gives a {@link Boundary} at any frequency. */
public final class Material {
    final MaterialLaw law;

    private Material(MaterialLaw law) {
        this.law = law;
    }

    /** {@return the surface whose impedance is Z times that of the medium, so that λ = k/Z} */
    public static Material normalised(Complex impedance) {
        return new Material(MaterialLaw.normalised(impedance));
    }

    /** {@return porous ground in air, of a flow resistivity in Pa·s/m²} */
    public static Material porous(double resistivity, Boundary.Porous model) {
        return new Material(MaterialLaw.porous(resistivity, model));
    }

    /** {@return a layer of such material on a hard back} Its thickness is in metres, and it is taken to react locally. */
    public static Material porousLayer(double resistivity, Boundary.Porous model, double thickness) {
        return new Material(MaterialLaw.porousLayer(resistivity, model, thickness));
    }

    /** {@return the surface with a normalised impedance at some frequencies in hertz} It is linear in their logarithm, and holds for half an octave beyond. */
    public static Material impedanceTable(Map<? extends Number, Complex> impedances) {
        return new Material(MaterialLaw.impedanceTable(impedances));
    }

    /** {@return the surface whose normalised impedance is a function of the frequency in hertz} The function's values must not change. */
    public static Material impedanceFormula(DoubleFunction<Complex> impedance) {
        return new Material(MaterialLaw.impedanceFormula(impedance));
    }

    /** {@return the surface that absorbs so much of diffuse sound, by the nominal frequencies of some bands} It reacts locally, with a real impedance. */
    public static Material absorbingDiffuse(Map<? extends Number, ? extends Number> coefficients) {
        return new Material(MaterialLaw.absorbing(coefficients, true));
    }

    /** {@return the same for coefficients at normal incidence} */
    public static Material absorbingNormal(Map<? extends Number, ? extends Number> coefficients) {
        return new Material(MaterialLaw.absorbing(coefficients, false));
    }

    /** {@return a lossless fluid that sound enters, of density 1} Its speed is in metres a second. */
    public static Material fluid(double speed) {
        return new Material(MaterialLaw.fluid(speed, 1, AttenuationLaw.none()));
    }

    /** {@return a {@link #fluid} whose speed is a smooth function of x and y} See {@link Boundary#varying}. It can only be a body. */
    public static Material gradedFluid(BiFunction<Double, Double, Complex> speed) {
        return new Material(MaterialLaw.gradedFluid(speed, 1, AttenuationLaw.none()));
    }

    /** {@return this fluid or solid with another density} It is as in {@link Boundary#density}. */
    public Material density(double ratio) {
        return new Material(law.withDensity(ratio));
    }

    /** {@return this fluid or solid with another loss of its sound waves} */
    public Material attenuation(Attenuation loss) {
        return new Material(law.withAttenuation(loss.law));
    }

    /** {@return this {@link #fluid} as a solid, with shear waves of some speed} It can be a seabed, a sediment or ice, but not a body. */
    public Material shear(double speed, Attenuation attenuation) {
        return new Material(law.withShear(speed, attenuation.law));
    }

    /** {@return clay, silt, sand or gravel, which are fluids; or moraine, chalk, limestone, basalt or ice, which are solids} */
    public static Material named(String name) {
        return new Material(Sediment.named(name).material());
    }

    /**
     * {@return its condition}
     *
     * @param frequency in hertz, with Re f ≥ 0 and Im f ≥ 0
     * @param medium around it
     * @param height of the wall, or of the middle of the body, where an impedance takes the medium's wavenumber
     */
    public Boundary at(Complex frequency, AcousticMedium medium, double height) {
        return law.at(medium.model.at(frequency), Require.finite(height, "the height"));
    }

    /** {@return the same at a real frequency} */
    public Boundary at(double frequency, AcousticMedium medium, double height) {
        return at(Complex.of(frequency), medium, height);
    }

    @Override
    public String toString() {
        return law.toString();
    }

    Description describe() {
        return Description.of("MaterialOfSound").with("law", law);
    }
}
