package org.stratawave.internal.incident;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.PairSum;
import org.stratawave.internal.kernel.SpectralBackground;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.WaveField;
import org.stratawave.internal.material.Slab;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** A sum of incident waves in a medium. It is NaN beyond a wall. */
public record Incident(Background medium, List<LineSource> sources, List<Other> others, GreenAccuracy accuracy)
        implements WaveField {
    /** To full accuracy. */
    public Incident(Background medium, List<LineSource> sources, List<Other> others) {
        this(medium, sources, others, GreenAccuracy.full());
    }

    /** amplitude·G(·, position). */
    public record LineSource(Point position, Complex amplitude) {}

    /** A wave from afar, times an amplitude. */
    public record Other(WaveField wave, Complex amplitude) {}

    public static Incident none(Background medium) {
        return new Incident(medium, List.of(), List.of());
    }

    Incident with(GreenAccuracy other) {
        return new Incident(medium, sources, others, other);
    }

    public List<DoubleDoublePoint> positions() {
        return sources.stream()
                .map(source -> DoubleDoublePoint.at(source.position))
                .toList();
    }

    public boolean isNone() {
        return sources.isEmpty() && others.isEmpty();
    }

    /** The waves that are not among some others in the same medium. */
    public Incident without(Incident part) {
        Set<LineSource> taken = new HashSet<>(part.sources);
        return new Incident(
                medium,
                sources.stream().filter(source -> !taken.contains(source)).toList(),
                others.stream().filter(wave -> !part.others.contains(wave)).toList(),
                accuracy);
    }

    @Override
    public FieldValues at(Targets given) {
        Slab slab = medium.slab();
        Targets targets = given.onto(slab);
        FieldValues result = FieldValues.forAll(targets);
        if (!sources.isEmpty()) {
            Emitter[] charges = sources.stream()
                    .map(s -> Emitter.charge(DoubleDoublePoint.at(s.position), s.amplitude))
                    .toArray(Emitter[]::new);
            int[] within = slab.walls().isEmpty()
                    ? targets.all()
                    : targets.where(i -> slab.holds(targets.point(i).y()));
            // A sweep's error is absolute. Where a few pairs have a relative one, they are cheap too.
            if (medium instanceof SpectralBackground) {
                medium.green(accuracy).sum(charges, targets, within, result);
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
        return (medium instanceof SpectralBackground ? accuracy.level : 0)
                * sources.stream().mapToDouble(source -> source.amplitude.abs()).sum();
    }
}
