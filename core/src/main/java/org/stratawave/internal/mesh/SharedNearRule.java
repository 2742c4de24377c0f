package org.stratawave.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.value.Point;

/**
 * Quadrature near panels for a crowd of targets. Where a {@link NearRule} makes steps for each target, these come from
 * halving the panel, so that neighbours use the same ones. One thread uses it.
 */
public final class SharedNearRule {
    /** The sites of one step. */
    public static final int SITES = NearRule.RULE.order;

    /** Sites are placed from the panel's ends, and closer targets would feel that rounding. */
    private static final int MOST_HALVINGS = 5;

    /** Those of every step that has been used so far. */
    public final List<Site> sites = new ArrayList<>();

    private final Mesh mesh;
    private final Map<Integer, SharedStep[]> coarsest = new HashMap<>();

    public SharedNearRule(Mesh mesh) {
        this.mesh = mesh;
    }

    /** The first site of each step in a rule over some panels, or null if the target is too close to one of them. */
    public int @Nullable [] cover(DoubleDoublePoint target, List<Integer> panels) {
        IntStream.Builder firsts = IntStream.builder();
        for (int panel : panels) {
            for (SharedStep step : coarsest.computeIfAbsent(panel, this::divide)) {
                if (!step.cover(target, MOST_HALVINGS, firsts)) {
                    return null;
                }
            }
        }
        return firsts.build().toArray();
    }

    private SharedStep[] divide(int panel) {
        SharedStep[] steps =
                new SharedStep[(int) Math.ceil(1 / NearRule.longestStep(mesh.rule.order, mesh.stepShare(panel)))];
        Arrays.setAll(steps, k -> new SharedStep(panel, (double) k / steps.length, 1.0 / steps.length));
        return steps;
    }

    private final class SharedStep {
        private final int panel;
        private final double from;
        private final double length;
        private final DoubleDoublePoint middle;
        private final double clearance;

        private int firstSite = -1;
        private SharedStep @Nullable [] halves;

        SharedStep(int panel, double from, double length) {
            this.panel = panel;
            this.from = from;
            this.length = length;
            Panel whole = mesh.panels.get(panel);
            middle = whole.position(from + length / 2);
            clearance = NearRule.CLEARANCE * Math.max(whole.speed(from), whole.speed(from + length)) * length / 2;
        }

        boolean cover(DoubleDoublePoint target, int halvings, IntConsumer firsts) {
            Point offset = target.minus(middle);
            if (offset.dot(offset) >= clearance * clearance) {
                firsts.accept(firstSite());
                return true;
            } else if (halvings == 0) {
                return false;
            }
            if (halves == null) {
                halves = new SharedStep[] {
                    new SharedStep(panel, from, length / 2), new SharedStep(panel, from + length / 2, length / 2)
                };
            }
            return halves[0].cover(target, halvings - 1, firsts) && halves[1].cover(target, halvings - 1, firsts);
        }

        private int firstSite() {
            if (firstSite < 0) {
                firstSite = sites.size();
                for (int j = 0; j < SITES; j++) {
                    sites.add(mesh.site(
                            panel, from + length * NearRule.RULE.nodes[j], length * NearRule.RULE.weights[j]));
                }
            }
            return firstSite;
        }
    }
}
