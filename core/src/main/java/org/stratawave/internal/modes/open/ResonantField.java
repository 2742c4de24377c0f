package org.stratawave.internal.modes.open;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.stratawave.internal.field.Fields;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.WaveField;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.scene.Scene;
import org.stratawave.internal.solve.Settings;
import org.stratawave.value.Complex;

/**
 * The field of a resonance: a sum of solutions at real values of the variable, in which all other poles and the sources cancel. It is 1 at the receiver where it
 * is largest.
 *
 * @param offsets from each solution's place to the pole. With these factors the sum vanishes, but for what is left of the other poles.
 */
public record ResonantField(List<Fields> solutions, List<Complex> offsets, Complex scale) implements WaveField {
    /** Where more than this share is left, there is no value. That is far away, where the waves' phases change too much from one solution to the next. */
    private static final double DOUBTFUL = 0.03;

    /** The scenes are by their place on the model's interval. The members of a multiple pole need different seeds. */
    static ResonantField of(
            DoubleFunction<Scene> scenes,
            Settings settings,
            BoundaryProbes probes,
            LoewnerModel model,
            Complex pole,
            int seed) {
        Map<Double, Column> strengths = model.nullVector(pole, seed);
        List<Fields> solutions = strengths.entrySet().stream()
                .map(each -> probes.solve(scenes.apply(each.getKey()), settings, List.of(each.getValue()))
                        .get(0)
                        .fields())
                .toList();
        Column seen =
                Column.of(new ResonantField(solutions, Collections.nCopies(solutions.size(), Complex.ZERO), Complex.ONE)
                        .at(probes.targets())
                        .value());
        return new ResonantField(
                solutions,
                strengths.keySet().stream().map(place -> pole.minus(place)).toList(),
                Complex.ONE.div(seen.get(seen.peak(0))));
    }

    @Override
    public FieldValues at(Targets targets) {
        return within(DOUBTFUL, targets);
    }

    /** Whether little is left of other poles at some targets. */
    boolean isClean(Targets targets) {
        return DoubleStream.of(within(DOUBTFUL / 10, targets).value()).noneMatch(Double::isNaN);
    }

    private FieldValues within(double share, Targets targets) {
        FieldValues sum = FieldValues.forAll(targets), rest = FieldValues.forAll(targets);
        for (int j = 0; j < solutions.size(); j++) {
            FieldValues own = solutions.get(j).at(targets, Fields.FieldChoice.TOTAL);
            for (int i = 0; i < targets.size(); i++) {
                sum.add(scale, own, i);
                rest.add(scale.times(offsets.get(j)), own, i);
            }
        }
        for (int i = 0; i < targets.size(); i++) {
            if (rest.at(i).abs() > share * Math.max(1, sum.at(i).abs())) {
                sum.set(i, Complex.NAN, Complex.NAN, Complex.NAN);
            }
        }
        return sum;
    }
}
