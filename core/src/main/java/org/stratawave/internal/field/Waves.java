package org.stratawave.internal.field;

import java.util.Map;
import java.util.stream.IntStream;
import org.stratawave.internal.mesh.Anchor;
import org.stratawave.internal.mesh.Locator;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.run.Parallel;

/**
 * The fields of a solved problem. They are NaN in a body that waves do not enter.
 *
 * @param outside the scattered field among the bodies
 * @param insides the total field in each penetrable body, by its number
 */
public record Waves(Mesh mesh, Locator locator, Incident incident, Potential outside, Map<Integer, Potential> insides) {
    public double[][] scattered(Targets targets) {
        return evaluate(targets, false);
    }

    public double[][] total(Targets targets) {
        return evaluate(targets, true);
    }

    private double[][] evaluate(Targets targets, boolean total) {
        int[] regions = new int[targets.size()];
        boolean[] near = new boolean[targets.size()];
        Parallel.forRanges("evaluating the field", targets.size(), 1024, (from, to) -> {
            for (int i = from; i < to; i++) {
                Anchor point = targets.points().apply(i);
                near[i] = !mesh.nearPanels(point).isEmpty();
                regions[i] = near[i] ? locator.region(point.x(), point.y()) : locator.regionAway(point.x(), point.y());
            }
        });
        double[][] results = targets.results();
        add(outside, Locator.WAVES, targets, regions, near, results);
        insides.forEach((body, inside) -> add(inside, body, targets, regions, near, results));
        double[][] arriving = total || !insides.isEmpty() ? incident.at(targets) : results;
        for (int k = 0; k < results.length; k++) {
            for (int i = 0; i < results[k].length; i++) {
                int region = regions[i / 2];
                if (k > 0 && locator.isAtCorner(targets.points().apply(i / 2))) {
                    results[k][i] = Double.NaN;
                } else if (region == Locator.WAVES) {
                    results[k][i] += total ? arriving[k][i] : 0;
                } else {
                    results[k][i] -= !insides.containsKey(region) ? Double.NaN : total ? 0 : arriving[k][i];
                }
            }
        }
        return results;
    }

    private void add(
            Potential potential, int region, Targets targets, int[] regions, boolean[] near, double[][] results) {
        int[] chosen = IntStream.range(0, regions.length)
                .filter(i -> regions[i] == region)
                .toArray();
        if (chosen.length > 0) {
            potential.add(
                    targets, chosen, IntStream.of(chosen).filter(i -> near[i]).toArray(), locator, results);
        }
    }
}
