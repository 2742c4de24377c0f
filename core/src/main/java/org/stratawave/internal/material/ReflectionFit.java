package org.stratawave.internal.material;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.numerics.algebra.SortedIndices;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.numerics.special.ScaledJet;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * A reflection coefficient as a rational function of the sine of the grazing angle, in barycentric form. Unlike a table it can be continued
 * to complex angles. It is fitted by the AAA algorithm of Nakatsukasa, Sète and Trefethen (SIAM J. Sci. Comput. 40, 2018).
 *
 * @param misfit the greatest difference from the table, at real angles
 */
public record ReflectionFit(List<Double> sines, List<Complex> values, List<Complex> weights, double misfit) {
    private static final int SAMPLES = 600;
    private static final int CHECKS = 12_000;
    private static final int MOST_TERMS = 32;
    private static final double ENOUGH = 2e-4;

    /** The function takes the grazing angle in radians. The fit's modulus is at most 1 at every real angle. */
    public static ReflectionFit of(DoubleFunction<Complex> table) {
        double[] sines = IntStream.range(0, SAMPLES)
                .mapToDouble(j -> Math.sin(angle(j + 0.5, SAMPLES)))
                .toArray();
        List<Complex> given = IntStream.range(0, SAMPLES)
                .mapToObj(j -> table.apply(angle(j + 0.5, SAMPLES)))
                .toList();
        List<Integer> support = new ArrayList<>(List.of(SAMPLES - 1));
        ReflectionFit best =
                new ReflectionFit(List.of(2.0), List.of(Complex.ZERO), List.of(Complex.ONE), Double.POSITIVE_INFINITY);
        while (best.misfit > ENOUGH && support.size() <= MOST_TERMS) {
            int[] rest = IntStream.range(0, SAMPLES)
                    .filter(j -> !support.contains(j))
                    .toArray();
            ReflectionFit fit = new ReflectionFit(
                    support.stream().map(j -> sines[j]).toList(),
                    support.stream().map(given::get).toList(),
                    weights(sines, given, support, rest),
                    0);
            ReflectionFit passive = fit.passive(table);
            // Each term brings a pole, which every integral must allow for.
            best = passive.misfit < 0.8 * best.misfit ? passive : best;
            double[] misses = IntStream.of(rest)
                    .mapToDouble(j -> -fit.at(sines[j]).minus(given.get(j)).abs())
                    .toArray();
            support.add(rest[SortedIndices.byKey(rest.length, k -> misses[k])[0]]);
        }
        return best;
    }

    /** They crowd towards grazing, which decides the field far away. */
    private static double angle(double place, int count) {
        return Math.PI / 2 * Math.pow(place / count, 1.5);
    }

    /** The last singular vector of Loewner's matrix, which is complex and so is written as a real one of twice the size. */
    private static List<Complex> weights(double[] sines, List<Complex> given, List<Integer> support, int[] rest) {
        int size = support.size();
        DMatrixRMaj loewner = new DMatrixRMaj(2 * rest.length, 2 * size);
        for (int i = 0; i < rest.length; i++) {
            for (int k = 0; k < size; k++) {
                Complex entry =
                        given.get(rest[i]).minus(given.get(support.get(k))).div(sines[rest[i]] - sines[support.get(k)]);
                loewner.set(2 * i, 2 * k, entry.re());
                loewner.set(2 * i, 2 * k + 1, -entry.im());
                loewner.set(2 * i + 1, 2 * k, entry.im());
                loewner.set(2 * i + 1, 2 * k + 1, entry.re());
            }
        }
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(false, true, true);
        Require.that(svd.decompose(loewner), "the table of reflection coefficients could not be fitted");
        int least = SortedIndices.byKey(2 * size, k -> svd.getSingularValues()[k])[0];
        DMatrixRMaj vectors = svd.getV(null, false);
        return IntStream.range(0, size)
                .mapToObj(k -> new Complex(vectors.get(2 * k, least), vectors.get(2 * k + 1, least)))
                .toList();
    }

    private ReflectionFit passive(DoubleFunction<Complex> table) {
        double[] angles = IntStream.rangeClosed(0, CHECKS)
                .mapToDouble(j -> angle(j, CHECKS) * (1 - 1e-9))
                .toArray();
        List<Complex> own =
                DoubleStream.of(angles).mapToObj(angle -> at(Math.sin(angle))).toList();
        // A little less, for any peak between the checks.
        double factor = (1 - 1e-6) / own.stream().mapToDouble(Complex::abs).reduce(1, Math::max);
        double miss = IntStream.rangeClosed(0, CHECKS)
                .mapToDouble(j ->
                        own.get(j).times(factor).minus(table.apply(angles[j])).abs())
                .max()
                .orElseThrow();
        return new ReflectionFit(sines, times(factor).values, weights, miss);
    }

    ReflectionFit times(double factor) {
        return new ReflectionFit(
                sines, values.stream().map(value -> value.times(factor)).toList(), weights, misfit);
    }

    private Complex at(double sine) {
        Jet waves = waves(Complex.of(sine)).jet();
        return waves.slope().div(waves.value());
    }

    /** The amplitude that arrives, and as the slope that which is reflected. With their scale both are polynomials in the sine. */
    public ScaledJet waves(Complex sine) {
        Complex arriving = Complex.ZERO, reflected = Complex.ZERO, product = Complex.ONE;
        for (int k = 0; k < sines.size(); k++) {
            Complex gap = sine.minus(sines.get(k)), term = weights.get(k).times(ComplexMath.inverse(gap));
            arriving = arriving.plus(term);
            reflected = reflected.plus(term.times(values.get(k)));
            product = product.times(gap.div(1 + ComplexMath.modulus(sine)));
        }
        return new ScaledJet(
                new Jet(arriving, reflected),
                new Complex(
                        Math.log(product.abs()) + sines.size() * Math.log1p(ComplexMath.modulus(sine)), product.arg()));
    }

    Description describe() {
        return Description.of("ReflectionFit")
                .with("sines", sines)
                .with("values", values)
                .with("weights", weights);
    }
}
