package org.stratawave.internal.ocean;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.math3.util.MathUtils;
import org.stratawave.Boundary;
import org.stratawave.value.Complex;

/** The toolbox's tables of a reflection coefficient. Their time factor is exp(iωt), so their values are conjugated. */
final class ReflectionFile {
    /** A number may follow another with no blank, as in 1.0-2.0. */
    private static final Pattern FIXED_WIDTH = Pattern.compile("(?<=[\\d.])-(?=\\d*\\.)");

    private final String name;

    /** By the grazing angle in degrees: the modulus, and the phase in degrees. */
    private final TreeMap<Double, double[]> rows = new TreeMap<>();

    private ReflectionFile(String name) {
        this.name = name;
    }

    /** A .brc or .trc file: rows of an angle, a modulus and a phase. */
    static ReflectionFile ofAngles(String text, String name) {
        ListDirectedInput records = new ListDirectedInput(text, name);
        ReflectionFile file = new ReflectionFile(name);
        for (int left = records.count("rows", Integer.MAX_VALUE); left > 0; left--) {
            double[] row = records.numbers("a row's angle, modulus and phase", Double.NaN, Double.NaN, Double.NaN);
            if (!(row[0] >= 0 && row[0] <= 90 && row[1] >= 0 && row[1] <= 1.001 && Double.isFinite(row[2]))) {
                throw records.error(
                        "a row needs a grazing angle from 0 to 90 degrees, a modulus from 0 to 1, and a phase in degrees");
            } else if (!file.rows.isEmpty() && row[0] < file.rows.lastKey()) {
                throw records.error("the angles must increase");
            }
            double[] value = {row[1], -row[2]}, before = file.rows.put(row[0], value);
            if (before != null && !Arrays.equals(before, value)) {
                throw records.error("the angle " + (float) row[0] + " is given twice, with different values");
            }
        }
        return file;
    }

    /** An .irc file: rows of ξ², and of a flux and a value that the bottom allows. The water at the bottom has some k and density. */
    static ReflectionFile ofImpedances(String text, String name, double frequency, double wavenumber, double density) {
        ListDirectedInput records =
                new ListDirectedInput(FIXED_WIDTH.matcher(text).replaceAll(" -"), name);
        double own =
                records.number(records.items(2, "the title and the frequency").get(1), frequency, "the frequency");
        if (Math.abs(own / frequency - 1) > 1e-6) {
            throw records.error(
                    "the table is for " + (float) own + " Hz, but the environment for " + (float) frequency);
        }
        TreeMap<Double, Complex> values = new TreeMap<>();
        for (int left = records.count("rows", Integer.MAX_VALUE); left > 0; left--) {
            double[] row = records.numbers("a row's ξ² and two complex numbers", new double[5]);
            double vertical = Math.sqrt(wavenumber * wavenumber - row[0]);
            Complex flux = new Complex(row[1], -row[2]),
                    free = new Complex(row[3], -row[4]).times(new Complex(0, vertical / density));
            if (vertical > 0 && row[0] >= 0) {
                values.put(
                        Math.toDegrees(Math.asin(vertical / wavenumber)),
                        free.plus(flux).div(free.minus(flux)));
            }
        }
        if (values.size() < 2) {
            throw records.error("no two rows are for waves that travel in the water");
        }
        ReflectionFile file = new ReflectionFile(name);
        values.forEach((angle, value) -> file.rows.put(angle, new double[] {
            value.abs(),
            Math.toDegrees(MathUtils.normalizeAngle(
                    value.arg(),
                    file.rows.isEmpty()
                            ? 0
                            : Math.toRadians(file.rows.lastEntry().getValue()[1])))
        }));
        return file;
    }

    /** The modulus and the phase are linear between the rows, and beyond them too as far as grazing. Steeper angles keep the last row's. */
    Complex at(double radians) {
        double angle = Math.min(Math.toDegrees(radians), rows.lastKey());
        Map.Entry<Double, double[]> high = Objects.requireNonNull(
                angle <= rows.firstKey() ? rows.higherEntry(rows.firstKey()) : rows.ceilingEntry(angle));
        Map.Entry<Double, double[]> low = Objects.requireNonNull(rows.lowerEntry(high.getKey()));
        double share = (angle - low.getKey()) / (high.getKey() - low.getKey());
        double[] a = low.getValue(), b = high.getValue();
        return Complex.polar(
                Math.max(0, Math.min(1, a[0] + share * (b[0] - a[0]))), Math.toRadians(a[1] + share * (b[1] - a[1])));
    }

    /** What was taken, given the wall that was made of it. */
    String report(Boundary wall) {
        return String.format(
                Locale.ROOT,
                "%s: %d grazing angles from %.3g to %.3g°%s, fitted to %.2g",
                name,
                rows.size(),
                rows.firstKey(),
                rows.lastKey(),
                rows.lastKey() < 89 ? ", and steeper ones like the last" : "",
                wall.getMisfit());
    }
}
