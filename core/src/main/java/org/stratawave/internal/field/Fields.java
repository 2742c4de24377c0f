package org.stratawave.internal.field;

import java.util.Map;
import org.stratawave.internal.geometry.Anchor;
import org.stratawave.internal.medium.Background;
import org.stratawave.internal.medium.FieldValues;
import org.stratawave.internal.medium.Slab;
import org.stratawave.internal.medium.Targets;
import org.stratawave.internal.mesh.Locator;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.value.Complex;

/**
 * The fields of a solved problem. They are NaN where no waves are.
 *
 * @param regions by number, those that waves enter. Number 0 is that of the medium itself.
 */
public record Fields(Mesh mesh, Locator locator, Incident incident, Map<Integer, Filling> regions) {
    /**
     * A region's total field is its potential plus what arrives in it.
     *
     * @param density the factor of the medium's own
     */
    public record Filling(Background medium, Potential potential, Incident arriving, double density) {}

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
        return filling == null ? Double.NaN : filling.density * filling.medium.density(point.y());
    }

    private FieldValues evaluate(Targets given, Part part) {
        Slab slab = incident.medium().slab();
        Targets targets = given.onto(slab);
        Whereabouts places = new Whereabouts(mesh, locator, targets);
        FieldValues result = FieldValues.forAll(targets);
        regions.forEach((number, filling) -> {
            int[] chosen = places.in(number);
            if (chosen.length > 0) {
                filling.potential.add(targets, chosen, places.nearIn(number), locator, result);
            }
            if (number > 0 || part == Part.TOTAL) {
                add(1, filling.arriving, targets, chosen, result);
            }
        });
        if (part == Part.SCATTERED) {
            // Beyond a wall's level nothing is incident, so in a cutting all of the field is scattered.
            add(
                    -1,
                    incident,
                    targets,
                    targets.where(i ->
                            places.region(i) > 0 && slab.holds(targets.point(i).y())),
                    result);
        }
        for (int i = 0; i < targets.size(); i++) {
            if (!regions.containsKey(places.region(i))) {
                result.set(i, Complex.NAN, Complex.NAN, Complex.NAN);
            }
            if (result.hasGradient() && places.isNear(i) && locator.isAtCorner(targets.point(i))) {
                result.setGradient(i, Complex.NAN, Complex.NAN);
            }
        }
        return result;
    }

    private static void add(double sign, Incident waves, Targets targets, int[] chosen, FieldValues result) {
        if (chosen.length > 0 && !waves.isNone()) {
            FieldValues values = waves.at(targets);
            for (int i : chosen) {
                result.add(Complex.of(sign), values, i);
            }
        }
    }
}
