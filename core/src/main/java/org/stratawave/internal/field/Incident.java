package org.stratawave.internal.field;

import java.util.List;
import org.stratawave.internal.geometry.Anchor;
import org.stratawave.internal.medium.Background;
import org.stratawave.internal.medium.Emitter;
import org.stratawave.internal.medium.Evaluator;
import org.stratawave.internal.medium.FieldValues;
import org.stratawave.internal.medium.PairSum;
import org.stratawave.internal.medium.Slab;
import org.stratawave.internal.medium.Targets;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** A sum of incident waves in a medium. It is NaN beyond a wall. */
public record Incident(Background medium, List<LineSource> sources, List<Other> others) implements Evaluator {
    /** amplitude·G(·, position). */
    public record LineSource(Point position, Complex amplitude) {}

    /** A wave from afar, times an amplitude. */
    public record Other(Evaluator wave, Complex amplitude) {}

    public static Incident none(Background medium) {
        return new Incident(medium, List.of(), List.of());
    }

    public List<Anchor> positions() {
        return sources.stream().map(source -> Anchor.at(source.position)).toList();
    }

    public boolean isNone() {
        return sources.isEmpty() && others.isEmpty();
    }

    @Override
    public FieldValues at(Targets given) {
        Slab slab = medium.slab();
        Targets targets = given.onto(slab);
        FieldValues result = FieldValues.forAll(targets);
        if (!sources.isEmpty()) {
            Emitter[] charges = sources.stream()
                    .map(s -> Emitter.charge(Anchor.at(s.position), s.amplitude))
                    .toArray(Emitter[]::new);
            int[] within = targets.where(i -> slab.holds(targets.point(i).y()));
            // A sweep's error is absolute. Where a few pairs have a relative one, they are cheap too.
            if (medium.absoluteError() > 0) {
                medium.green().sum(charges, targets, within, result);
            } else {
                PairSum.addAll(medium.green(), charges, targets, within, result);
            }
        }
        for (Other other : others) {
            FieldValues wave = other.wave.at(targets);
            for (int i = 0; i < targets.size(); i++) {
                result.add(other.amplitude, wave, i);
            }
        }
        for (int i = 0; i < targets.size() && !slab.walls().isEmpty(); i++) {
            if (!slab.holds(targets.point(i).y())) {
                result.set(i, Complex.NAN, Complex.NAN, Complex.NAN);
            }
        }
        return result;
    }

    /** The error that does not shrink with the field. */
    public double absoluteError() {
        return medium.absoluteError()
                * sources.stream().mapToDouble(source -> source.amplitude.abs()).sum();
    }
}
