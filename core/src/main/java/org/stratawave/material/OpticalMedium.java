package org.stratawave.material;

import java.util.List;
import org.stratawave.Medium;
import org.stratawave.Profile;
import org.stratawave.internal.constitutive.OpticalWavenumber;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** Glass, metal or air, given by its refractive indices. It gives a {@link Medium} at any wavelength. Lengths are in micrometres. */
public final class OpticalMedium {
    /** None if it is uniform. */
    private final double[] heights;

    private final List<RefractiveIndex> indices;
    private final boolean linearBeyond;
    private final boolean polarisedH;

    private OpticalMedium(double[] heights, List<RefractiveIndex> indices, boolean linearBeyond, boolean polarisedH) {
        this.heights = heights;
        this.indices = indices;
        this.linearBeyond = linearBeyond;
        this.polarisedH = polarisedH;
    }

    /** {@return the medium with one index everywhere} */
    public static OpticalMedium uniform(RefractiveIndex index) {
        return new OpticalMedium(new double[0], List.of(index), false, false);
    }

    /** {@return the medium with indices at some heights} n² is linear between them, and constant beyond. A repeated height is a jump. */
    public static OpticalMedium table(double[] heights, List<RefractiveIndex> indices) {
        Require.that(
                heights.length == indices.size() && heights.length > 1,
                "a table needs two heights or more, and an index for each");
        return new OpticalMedium(heights.clone(), List.copyOf(indices), false, false);
    }

    /** {@return this medium with n² going on linearly beyond its ends} */
    public OpticalMedium linearBeyond() {
        return new OpticalMedium(heights, indices, true, polarisedH);
    }

    /** {@return this medium for light whose magnetic field is normal to the plane} Otherwise u is the electric field. */
    public OpticalMedium polarisedH() {
        return new OpticalMedium(heights, indices, linearBeyond, true);
    }

    /** {@return this medium at a vacuum wavelength} It has no walls. */
    public Medium at(double wavelength) {
        List<Complex> squares = indices.stream()
                .map(index -> OpticalWavenumber.squaredWavenumber(index.at(wavelength), wavelength))
                .toList();
        Medium medium = heights.length == 0 ? Medium.of(squares.get(0), 0) : layered(Profile.table(heights, squares));
        return polarisedH ? medium.polarisedH(wavelength) : medium;
    }

    private Medium layered(Profile profile) {
        return Medium.of(linearBeyond ? profile.linearBeyond() : profile);
    }

    Description describe() {
        return Description.of("OpticalMedium")
                .with("heights", heights)
                .with("indices", indices)
                .with("linearBeyond", linearBeyond)
                .with("polarisedH", polarisedH);
    }
}
