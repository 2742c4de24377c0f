package org.stratawave.internal.field;

import java.util.List;
import org.stratawave.internal.geometry.Anchor;
import org.stratawave.internal.medium.Background;
import org.stratawave.internal.medium.Emitter;
import org.stratawave.internal.medium.Evaluator;
import org.stratawave.internal.medium.FieldValues;
import org.stratawave.internal.medium.Targets;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** A sum of incident waves in a medium. */
public record Incident(Background medium, List<PointSource> sources, List<Other> others) implements Evaluator {
    /** amplitude·G(·, position). */
    public record PointSource(Point position, Complex amplitude) {}

    /** A wave from afar, times an amplitude. */
    public record Other(Evaluator wave, Complex amplitude) {}

    public static Incident none(Background medium) {
        return new Incident(medium, List.of(), List.of());
    }

    public List<Anchor> positions() {
        return sources.stream().map(source -> Anchor.at(source.position)).toList();
    }

    @Override
    public FieldValues at(Targets targets) {
        FieldValues result = FieldValues.forAll(targets);
        if (!sources.isEmpty()) {
            Emitter[] charges = sources.stream()
                    .map(s -> Emitter.charge(Anchor.at(s.position), s.amplitude))
                    .toArray(Emitter[]::new);
            // Without its lattice: a sweep's error is absolute, and the field of a few sources is cheap anyway.
            Targets apart = new Targets(targets.size(), targets.points(), null, targets.quantity());
            medium.green().sum(charges, apart, targets.all(), result);
        }
        for (Other other : others) {
            FieldValues wave = other.wave.at(targets);
            for (int i = 0; i < targets.size(); i++) {
                result.add(other.amplitude, wave, i);
            }
        }
        return result;
    }
}
