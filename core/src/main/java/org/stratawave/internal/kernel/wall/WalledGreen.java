package org.stratawave.internal.kernel.wall;

import java.util.List;
import java.util.stream.Stream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.HypersingularPart;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.material.Slab;

/** G between walls: Φ and each wall's {@link ReflectionTail}, which are singular, and the smooth {@link LowReflection}. */
record WalledGreen(LocalGreen local, LowReflection separable) implements Green {
    @Override
    public void evaluate(Pairs pairs, Derivatives wanted, GreenValues result) {
        local.evaluate(pairs, wanted, result);
        separable.add(pairs, wanted, result);
    }

    @Override
    public List<HypersingularPart> poles() {
        return local.poles();
    }

    @Override
    public void sum(Emitter[] emitters, Targets targets, int[] chosen, FieldValues result) {
        if (emitters.length > 0 && chosen.length > 0) {
            local.sum(emitters, targets, chosen, result);
            separable.sum(emitters, targets, chosen, result);
        }
    }

    /** Φ and the tails. */
    record LocalGreen(Green direct, Slab slab, List<TailSum> tails) implements Green {
        @Override
        public void evaluate(Pairs pairs, Derivatives wanted, GreenValues result) {
            direct.evaluate(pairs, wanted, result);
            tails.forEach(each -> each.tail().add(pairs, wanted, result));
        }

        @Override
        public List<HypersingularPart> poles() {
            return Stream.concat(
                            direct.poles().stream(),
                            tails.stream().map(each -> each.tail().image()))
                    .toList();
        }

        @Override
        public double plainWithin(DoubleDoublePoint point) {
            return slab.plainWithin(point);
        }

        @Override
        public void sum(Emitter[] emitters, Targets targets, int[] chosen, FieldValues result) {
            direct.sum(emitters, targets, chosen, result);
            tails.forEach(tail -> tail.sum(emitters, targets, chosen, result));
        }
    }
}
