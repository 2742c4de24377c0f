package org.stratawave.internal.kernel;

import java.util.List;

/** It stands for the Green's function of a graded region, which has none. Its layers then give their jumps alone. */
public record ZeroGreen() implements Green {
    @Override
    public void evaluate(Pairs pairs, Derivatives wanted, GreenValues result) {
        result.clear(pairs.size, wanted);
    }

    @Override
    public List<HypersingularPart> hypersingularParts() {
        return List.of();
    }

    @Override
    public void sum(Emitter[] emitters, Targets targets, int[] chosen, FieldValues result) {}
}
