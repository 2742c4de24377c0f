package org.stratawave.internal.constitutive;

import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.stratawave.internal.description.Description;
import org.stratawave.value.Complex;

/**
 * A material's refractive index n + ik against the vacuum wavelength in micrometres. Each part has its own rows, and is linear between them.
 *
 * @param extinction that of k, which is empty if there is no loss
 */
public record IndexTable(
        String name, NavigableMap<Double, Double> refraction, NavigableMap<Double, Double> extinction) {
    /** A wavelength that was converted from another unit may miss an end by this share. */
    private static final double ROUNDING = 1e-12;

    /** At a wavelength in micrometres. */
    public Complex at(double wavelength) {
        return new Complex(part(refraction, wavelength), extinction.isEmpty() ? 0 : part(extinction, wavelength));
    }

    /** At a wavelength in a unit of so many metres. */
    public Complex at(double wavelength, double metresPerUnit) {
        return at(wavelength * (metresPerUnit / 1e-6));
    }

    private double part(NavigableMap<Double, Double> rows, double wavelength) {
        Map.Entry<Double, Double> below = rows.floorEntry(wavelength * (1 + ROUNDING)),
                above = rows.ceilingEntry(wavelength * (1 - ROUNDING));
        if (below == null || above == null) {
            throw new IllegalArgumentException("the wavelength " + (float) wavelength + " µm is outside " + name
                    + ", which gives " + (rows.equals(refraction) ? "n" : "k") + " from "
                    + rows.firstKey().floatValue() + " to " + rows.lastKey().floatValue() + " µm");
        }
        double gap = above.getKey() - below.getKey();
        return gap <= 0
                ? below.getValue()
                : below.getValue() + (above.getValue() - below.getValue()) * (wavelength - below.getKey()) / gap;
    }

    /** A body of it. */
    public MaterialLaw body(double density) {
        return new TabulatedDielectric(this, density);
    }

    @Override
    public String toString() {
        return "material('" + name + "')";
    }

    Description describe() {
        return Description.of("IndexTable")
                .with(
                        "rows",
                        Stream.of(refraction, extinction)
                                .map(rows -> rows.entrySet().stream()
                                        .flatMap(row -> Stream.of(row.getKey(), row.getValue()))
                                        .toList())
                                .toList());
    }
}
