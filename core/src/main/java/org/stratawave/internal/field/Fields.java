package org.stratawave.internal.field;

import java.util.Map;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.Anchor;
import org.stratawave.internal.medium.FieldValues;
import org.stratawave.internal.medium.Targets;
import org.stratawave.internal.mesh.Locator;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * The fields of a solved problem. They are NaN where no waves are.
 *
 * @param regions by number, those that waves enter. The incident waves arrive in number 0.
 */
public record Fields(Mesh mesh, Locator locator, Incident incident, Map<Integer, Filling> regions) {
    /** A region's layer potentials, and its density relative to that of the surroundings. */
    public record Filling(Potential potential, double density) {}

    private enum Part {
        SCATTERED,
        TOTAL
    }

    public FieldValues scattered(Targets targets) {
        return evaluate(targets, Part.SCATTERED);
    }

    public FieldValues total(Targets targets) {
        return evaluate(targets, Part.TOTAL);
    }

    /** NaN where no waves are. */
    public double density(Anchor point) {
        Filling filling = regions.get(locator.region(point.x(), point.y()));
        return filling == null ? Double.NaN : filling.density;
    }

    private FieldValues evaluate(Targets targets, Part part) {
        int[] region = new int[targets.size()];
        boolean[] near = new boolean[targets.size()];
        Parallel.forRanges("evaluating the field", targets.size(), 1024, (from, to) -> {
            for (int i = from; i < to; i++) {
                Anchor point = targets.point(i);
                near[i] = !mesh.nearPanels(point).isEmpty();
                region[i] = near[i] ? locator.region(point.x(), point.y()) : locator.regionAway(point.x(), point.y());
            }
        });
        FieldValues result = FieldValues.forAll(targets);
        regions.forEach((number, filling) -> {
            int[] chosen = IntStream.range(0, region.length)
                    .filter(i -> region[i] == number)
                    .toArray();
            if (chosen.length > 0) {
                filling.potential.add(
                        targets,
                        chosen,
                        IntStream.of(chosen).filter(i -> near[i]).toArray(),
                        locator,
                        result);
            }
        });
        FieldValues arriving = part == Part.TOTAL || regions.size() > 1 ? incident.at(targets) : null;
        for (int i = 0; i < region.length; i++) {
            // The potentials give the scattered field where the waves arrive, and the total one elsewhere.
            if (!regions.containsKey(region[i])) {
                result.set(i, Complex.NAN, Complex.NAN, Complex.NAN);
            } else if (arriving != null && (region[i] == 0) == (part == Part.TOTAL)) {
                result.add(Complex.of(part == Part.TOTAL ? 1 : -1), arriving, i);
            }
            if (result.hasGradient() && near[i] && locator.isAtCorner(targets.point(i))) {
                result.setGradient(i, Complex.NAN, Complex.NAN);
            }
        }
        return result;
    }
}
