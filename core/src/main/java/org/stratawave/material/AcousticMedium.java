package org.stratawave.material;

import java.util.function.DoubleUnaryOperator;
import org.stratawave.Medium;
import org.stratawave.internal.constitutive.AcousticModel;
import org.stratawave.internal.constitutive.SeaLayer;
import org.stratawave.internal.description.Description;
import org.stratawave.value.Complex;

/** Air or water, given by its sound speeds in metres a second. It gives a {@link Medium} at any frequency. */
public final class AcousticMedium {
    final AcousticModel model;

    private AcousticMedium(AcousticModel model) {
        this.model = model;
    }

    /** {@return the lossless medium with one speed everywhere} */
    public static AcousticMedium uniform(double speed) {
        return new AcousticMedium(AcousticModel.uniform(speed));
    }

    /** {@return the lossless medium with speeds at some heights} k² is linear between them, and constant beyond. */
    public static AcousticMedium table(double[] heights, double[] speeds) {
        return new AcousticMedium(AcousticModel.table(heights, speeds));
    }

    /** {@return the same with a density in each row} That may change only at a repeated height, which is a jump. */
    public static AcousticMedium table(double[] heights, double[] speeds, double[] densities) {
        return new AcousticMedium(AcousticModel.table(heights, speeds, densities));
    }

    /**
     * {@return the lossless medium with speeds from a formula between two heights, and constant beyond} The formula is
     * sampled afresh for each frequency, on the caller's thread.
     */
    public static AcousticMedium formula(double from, double to, DoubleUnaryOperator speed) {
        return new AcousticMedium(AcousticModel.formula(from, to, speed));
    }

    /** {@return this medium with 1/c² going on linearly beyond its ends} It then has only real frequencies. */
    public AcousticMedium linearBeyond() {
        return new AcousticMedium(model.linearBeyond());
    }

    /** {@return this medium with a loss, in place of any other} A seabed keeps its own. */
    public AcousticMedium attenuation(Attenuation loss) {
        return new AcousticMedium(model.attenuation(loss.law));
    }

    /** {@return this medium with a fluid or a solid in place of all that is below a height} Another, lower down, makes a layer of this one. */
    public AcousticMedium seabed(double y, Material material) {
        return new AcousticMedium(model.with(SeaLayer.seabed(y, material.law)));
    }

    /**
     * {@return this medium with a graded layer in place of all that is below a height} Its speeds and losses are linear in depth, from those of one
     * material to those of another, which has the same density and goes on beneath.
     */
    public AcousticMedium sediment(double y, double thickness, Material top, Material bottom) {
        return new AcousticMedium(model.with(new SeaLayer(y, thickness, top.law, bottom.law, false)));
    }

    /** {@return this medium under a layer from y = 0 upwards, whose top is free} */
    public AcousticMedium ice(double thickness, Material material) {
        return new AcousticMedium(model.with(new SeaLayer(0, thickness, material.law, material.law, true)));
    }

    /** {@return this medium at a frequency in hertz, with Re f ≥ 0 and Im f ≥ 0} It has no walls, but for its solids. */
    public Medium at(Complex frequency) {
        return model.at(frequency).medium();
    }

    /** {@return the same at a real frequency} */
    public Medium at(double frequency) {
        return at(Complex.of(frequency));
    }

    Description describe() {
        return Description.of("AcousticMedium").with("model", model);
    }
}
