package org.stratawave.material;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stratawave.Boundary;
import org.stratawave.internal.constitutive.IndexTable;
import org.stratawave.internal.constitutive.OpticalWavenumber;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** A refractive index n + ik, as a function of the vacuum wavelength. A positive k is loss. */
public final class RefractiveIndex {
    /** One of them is null. */
    private final @Nullable Complex constant;

    private final @Nullable IndexTable table;

    private RefractiveIndex(@Nullable Complex constant, @Nullable IndexTable table) {
        this.constant = constant;
        this.table = table;
    }

    /** {@return the same lossless index at every wavelength} */
    public static RefractiveIndex of(double index) {
        return of(Complex.of(index));
    }

    /** {@return the same index at every wavelength} */
    public static RefractiveIndex of(Complex index) {
        return new RefractiveIndex(checked(index), null);
    }

    private static Complex checked(Complex index) {
        Require.finite(OpticalWavenumber.squaredWavenumber(index, 1).abs(), "the refractive index");
        return index;
    }

    /** {@return the index that is linear between those at some wavelengths, in micrometres} Outside them it is refused. */
    public static RefractiveIndex table(Map<? extends Number, Complex> indices) {
        Require.that(indices.size() > 1, "a table of indices needs two wavelengths or more");
        NavigableMap<Double, Double> refraction = new TreeMap<>(), extinction = new TreeMap<>();
        indices.forEach((given, index) -> {
            double wavelength = Require.positive(given.doubleValue(), "each wavelength");
            refraction.put(wavelength, checked(index).re());
            extinction.put(wavelength, index.im());
        });
        return new RefractiveIndex(null, new IndexTable("the table", refraction, extinction));
    }

    /** {@return its value at a vacuum wavelength in micrometres} */
    public Complex at(double wavelength) {
        Require.positive(wavelength, "the wavelength");
        return table != null ? table.at(wavelength) : Objects.requireNonNull(constant);
    }

    /** {@return the condition of a body that is made of it, at such a wavelength} Lengths are then in micrometres. */
    public Boundary body(double wavelength) {
        return Boundary.penetrable(at(wavelength).times(2 * Math.PI / wavelength));
    }

    Description describe() {
        return Description.of("RefractiveIndex").with("constant", constant).with("table", table);
    }
}
