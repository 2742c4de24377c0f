package org.stratawave.internal.field;

import java.util.Map;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.incident.Incident;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.PointLocator;
import org.stratawave.value.Complex;

/**
 * The fields of a solved problem. They are NaN where no waves are.
 *
 * @param regions by number, those that waves enter. Number 0 is that of the medium itself.
 */
public record Fields(Mesh mesh, PointLocator locator, Incident incident, Map<Integer, Filling> regions) {
    /**
     * A region's total field is its potential plus what arrives in it.
     *
     * @param density the factor of the medium's own
     */
    public record Filling(Background medium, LayerPotential potential, Incident arriving, double density) {}

    private enum FieldChoice {
        SCATTERED,
        TOTAL
    }

    public FieldValues scattered(Targets targets) {
        return evaluate(targets, FieldChoice.SCATTERED);
    }

    public FieldValues total(Targets targets) {
        return evaluate(targets, FieldChoice.TOTAL);
    }

    /** NaN where no waves are. */
    public double density(DoubleDoublePoint point) {
        Filling filling = regions.get(locator.region(point.x(), point.y()));
        return filling == null ? Double.NaN : filling.density * filling.medium.density(point.y());
    }

    private FieldValues evaluate(Targets given, FieldChoice part) {
        Slab slab = incident.medium().slab();
        Targets targets = given.onto(slab);
        TargetRegions places = new TargetRegions(mesh, locator, targets);
        FieldValues result = FieldValues.forAll(targets);
        regions.forEach((number, filling) -> {
            int[] chosen = places.in(number);
            if (chosen.length > 0) {
                filling.potential.add(targets, chosen, places.nearIn(number), locator, result);
            }
            if (number > 0 || part == FieldChoice.TOTAL) {
                add(1, filling.arriving, targets, chosen, result);
            }
        });
        if (part == FieldChoice.SCATTERED) {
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
