package org.stratawave.internal.medium.wall;

import java.util.List;
import java.util.stream.Stream;
import org.stratawave.internal.geometry.Anchor;
import org.stratawave.internal.medium.Derivatives;
import org.stratawave.internal.medium.Emitter;
import org.stratawave.internal.medium.FieldValues;
import org.stratawave.internal.medium.Green;
import org.stratawave.internal.medium.GreenValues;
import org.stratawave.internal.medium.Pairs;
import org.stratawave.internal.medium.Pole;
import org.stratawave.internal.medium.Slab;
import org.stratawave.internal.medium.Targets;

/** G between walls: Φ and each wall's {@link Tail}, which are singular, and the smooth {@link LowReflection}. */
record WalledGreen(Local local, LowReflection separable) implements Green {
    @Override
    public void evaluate(Pairs pairs, Derivatives wanted, GreenValues result) {
        local.evaluate(pairs, wanted, result);
        separable.add(pairs, wanted, result);
    }

    @Override
    public List<Pole> poles() {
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
    record Local(Green direct, Slab slab, List<TailSum> tails) implements Green {
        @Override
        public void evaluate(Pairs pairs, Derivatives wanted, GreenValues result) {
            direct.evaluate(pairs, wanted, result);
            tails.forEach(each -> each.tail().add(pairs, wanted, result));
        }

        @Override
        public List<Pole> poles() {
            return Stream.concat(
                            direct.poles().stream(),
                            tails.stream().map(each -> each.tail().image()))
                    .toList();
        }

        @Override
        public double plainWithin(Anchor point) {
            return slab.plainWithin(point);
        }

        @Override
        public void sum(Emitter[] emitters, Targets targets, int[] chosen, FieldValues result) {
            direct.sum(emitters, targets, chosen, result);
            tails.forEach(tail -> tail.sum(emitters, targets, chosen, result));
        }
    }
}
