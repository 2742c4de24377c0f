package org.stratawave;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * An upright row of sources that has a beam pattern. A single source has none that an exact field could follow, so its elements' amplitudes are fitted to the
 * pattern by least squares. It sends the same towards −x as towards +x. See "Beam patterns" in docs/reference/media.md.
 */
public final class SourceArray {
    /** In wavelengths. At a half, the patterns straight up and straight down would have to be equal. */
    private static final double SPACING = 0.4;

    /** It keeps the elements from working against each other, which would give a large near field. */
    private static final double RIDGE = 1e-7;

    private static final int MOST_ELEMENTS = 401;
    private static final int ANGLES = 1441;

    /** The fewest elements that fit the pattern so well are taken. */
    private static final double GOOD_FIT = 0.01;

    private final double spacing;

    /** From the bottom up. */
    private final List<Complex> amplitudes;

    private final double misfit;

    private SourceArray(double spacing, List<Complex> amplitudes, double misfit) {
        this.spacing = spacing;
        this.amplitudes = amplitudes;
        this.misfit = misfit;
    }

    /**
     * {@return the shortest array that has a pattern to 1% of its peak, or the best that fits in some length}
     *
     * @param pattern the far field over that of a single source, by the angle in radians above the level, from −π/2 to π/2
     * @param wavenumber that around it. At another frequency the same elements have another pattern.
     */
    public static SourceArray of(DoubleFunction<Complex> pattern, double wavenumber, double greatestLength) {
        double spacing = SPACING * 2 * Math.PI / Require.positive(wavenumber, "the wavenumber at the array");
        List<Complex> wanted = IntStream.range(0, ANGLES)
                .mapToObj(j -> pattern.apply(angle(j)))
                .toList();
        double peak = wanted.stream().mapToDouble(Complex::abs).max().orElseThrow();
        Require.that(peak > 0 && Double.isFinite(peak), "a beam pattern must be finite, and not zero at every angle");
        int most = (int) Math.min(MOST_ELEMENTS / 2.0, Math.max(0, greatestLength) / (2 * spacing));
        for (int side = 0; ; side = Math.min(most, side + 1 + side / 6)) {
            SourceArray array = fitted(wanted, peak, side, spacing);
            if (array.misfit <= GOOD_FIT || side == most) {
                return array;
            }
        }
    }

    private static double angle(int index) {
        return Math.PI * (index / (ANGLES - 1.0) - 0.5);
    }

    /** The far field of an element so many places above the middle. */
    private static Complex wave(int place, int angle) {
        return Complex.polar(1, -2 * Math.PI * SPACING * place * Math.sin(angle(angle)));
    }

    /** With so many elements on each side of the middle. The angles are symmetric, so the normal equations are real. */
    private static SourceArray fitted(List<Complex> wanted, double peak, int side, double spacing) {
        int count = 2 * side + 1;
        double[] overlaps = IntStream.range(0, count)
                .mapToDouble(gap -> IntStream.range(0, ANGLES)
                        .mapToDouble(j -> wave(gap, j).re())
                        .sum())
                .toArray();
        RealMatrix normal = new Array2DRowRealMatrix(count, count), right = new Array2DRowRealMatrix(count, 2);
        for (int m = 0; m < count; m++) {
            for (int n = 0; n < count; n++) {
                normal.setEntry(m, n, overlaps[Math.abs(m - n)] * (m == n ? 1 + RIDGE : 1));
            }
            int place = m - side;
            Complex sum = IntStream.range(0, ANGLES)
                    .mapToObj(j -> wave(-place, j).times(wanted.get(j)))
                    .reduce(Complex.ZERO, Complex::plus);
            right.setRow(m, new double[] {sum.re(), sum.im()});
        }
        RealMatrix parts = new CholeskyDecomposition(normal).getSolver().solve(right);
        List<Complex> amplitudes = IntStream.range(0, count)
                .mapToObj(m -> new Complex(parts.getEntry(m, 0), parts.getEntry(m, 1)))
                .toList();
        double worst = IntStream.range(0, ANGLES)
                .mapToDouble(j -> IntStream.range(0, count)
                        .mapToObj(m -> wave(m - side, j).times(amplitudes.get(m)))
                        .reduce(wanted.get(j).unaryMinus(), Complex::plus)
                        .abs())
                .max()
                .orElseThrow();
        return new SourceArray(spacing, amplitudes, worst / peak);
    }

    /** {@return its elements about a line or point source, which they take the place of} The middle one comes first. */
    public List<Wave> around(Wave centre) {
        Point middle = centre.getPosition();
        Double z = centre.getZ();
        if (middle == null || centre.getPower() != null) {
            throw new IllegalArgumentException("only a line source or a point source can have a beam pattern");
        }
        int side = amplitudes.size() / 2;
        return IntStream.rangeClosed(-side, side)
                .boxed()
                .sorted(Comparator.comparing(Math::abs))
                .map(place -> {
                    double y = middle.y() + place * spacing;
                    return (z == null ? Wave.source(middle.x(), y) : Wave.pointSource(middle.x(), y, z))
                            .times(amplitudes.get(side + place).times(centre.getAmplitude()));
                })
                .toList();
    }

    /** {@return the distance between its elements} */
    public double getSpacing() {
        return spacing;
    }

    /** {@return the greatest difference between its pattern and the wanted one, over that one's peak} */
    public double getMisfit() {
        return misfit;
    }
}
