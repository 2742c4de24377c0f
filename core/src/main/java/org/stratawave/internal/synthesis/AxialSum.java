package org.stratawave.internal.synthesis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;

/** What the boundaries radiate at some targets, summed node by node along one path, with what is needed to judge its error. */
final class AxialSum implements AxialPass.Visitor<List<FieldValues>> {
    /** The estimate from two steps is raised by this, since the coarser one's error may be small by chance. */
    private static final double SAFETY = 3;

    private final AxialPath path;
    private final List<SourceRow> rows;

    /** The rows that are summed. */
    private final List<Integer> chosen;

    private final IntToDoubleFunction z;
    final SpaceValues values;

    /** The distinct places in the plane, and which of them each target has. */
    private final Targets places;

    private final int[] placeOf;

    /** By target: this rule less that with twice the step; the part of that from near κ = 0; and the sum of sizes. */
    private final double[] coarse;

    private final double[] nearZero;
    private final double[] sizes;
    private double ofPlanes;

    /** The errors of the sum, by their causes, and not relative. */
    record Errors(double planes, double step, double nearZero) {}

    AxialSum(AxialPath path, List<SourceRow> rows, List<Integer> chosen, Targets targets, IntToDoubleFunction z) {
        this.path = path;
        this.rows = rows;
        this.chosen = chosen;
        this.z = z;
        values = SpaceValues.forAll(targets);
        if (targets.lattice() != null) {
            places = targets;
            placeOf = targets.all();
        } else {
            Map<DoubleDoublePoint, Integer> numbers = new LinkedHashMap<>();
            placeOf = IntStream.range(0, targets.size())
                    .map(i -> numbers.computeIfAbsent(targets.point(i), key -> numbers.size()))
                    .toArray();
            places = Targets.at(List.copyOf(numbers.keySet()), targets.quantity());
        }
        coarse = new double[2 * targets.size()];
        nearZero = new double[coarse.length];
        sizes = new double[targets.size()];
    }

    /** The plane fields at the places, by row. */
    @Override
    public List<FieldValues> prepare(PlaneProblems.Plane plane) {
        return chosen.stream()
                .map(row -> plane.outcomes().get(row).fields().potentials(places))
                .toList();
    }

    /** Adds a node's term, and gives a bound on it that does not oscillate with z. */
    @Override
    public double add(int index, PlaneProblems.Plane plane, List<FieldValues> fields) {
        AxialPath.AxialNode node = path.node(index);
        double sign = index % 2 == 0 ? -1 : 1,
                window = Math.exp(-node.s() * node.s()),
                largest = 0,
                growth = 0,
                last = Double.NaN;
        Complex forth = Complex.ONE, back = Complex.ONE;
        for (int r = 0; r < chosen.size(); r++) {
            for (int i = 0; i < placeOf.length; i++) {
                double along = z.applyAsDouble(i) - rows.get(chosen.get(r)).z();
                if (along != last) {
                    Complex wave = ComplexMath.exp(node.kappa().times(new Complex(0, along)));
                    forth = wave.times(node.weight()).div(2);
                    back = ComplexMath.inverse(wave).times(node.weight()).div(2);
                    last = along;
                }
                Complex u = fields.get(r).at(placeOf[i]),
                        term = forth.plus(back).times(u);
                Vectors.add(values.plane().value(), i, term);
                Vectors.add(coarse, i, term.times(sign));
                Vectors.add(nearZero, i, term.times(sign * window));
                if (values.plane().hasGradient()) {
                    Vectors.add(
                            values.plane().dx(),
                            i,
                            forth.plus(back).times(Vectors.get(fields.get(r).dx(), placeOf[i])));
                    Vectors.add(
                            values.plane().dy(),
                            i,
                            forth.plus(back).times(Vectors.get(fields.get(r).dy(), placeOf[i])));
                    Vectors.add(
                            values.dz(),
                            i,
                            forth.minus(back)
                                    .times(node.kappa())
                                    .times(Complex.I)
                                    .times(u));
                }
                double factor = ComplexMath.modulus(forth) + ComplexMath.modulus(back),
                        size = factor * ComplexMath.modulus(u);
                if (!Double.isNaN(size)) {
                    sizes[i] += size;
                    largest = Math.max(largest, size);
                    growth = Math.max(growth, factor);
                }
            }
        }
        ofPlanes += growth * plane.error();
        return largest;
    }

    Errors errors() {
        double step = 0, zero = 0;
        for (int i = 0; i < sizes.length; i++) {
            if (Vectors.get(coarse, i).isFinite()) {
                step = Math.max(
                        step,
                        Math.max(
                                SAFETY * path.gain() * ComplexMath.modulus(Vectors.get(coarse, i)),
                                path.expectedError() * sizes[i]));
                zero = Math.max(zero, ComplexMath.modulus(Vectors.get(nearZero, i)));
            }
        }
        return new Errors(ofPlanes, step, zero);
    }
}
