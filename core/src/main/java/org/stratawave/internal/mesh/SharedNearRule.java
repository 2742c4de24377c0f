package org.stratawave.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.value.Point;

/**
 * Quadrature near panels for a crowd of targets. Where a {@link NearRule} makes steps for each target, these come from
 * halving the panel, so that neighbours use the same ones. One thread uses it.
 */
public final class SharedNearRule {

    /** Sites are placed from the panel's ends, and closer targets would feel that rounding. */
    private static final int MOST_HALVINGS = 5;

    /** Those of every step that has been used so far. */
    public final List<Site> sites = new ArrayList<>();

    private final Mesh mesh;

    /** The sites of one step, from the first up to the end. */
    public record StepSites(int first, int end) {}

    private final Map<Integer, SharedStep[]> coarsest = new HashMap<>();

    public SharedNearRule(Mesh mesh) {
        this.mesh = mesh;
    }

    /** The steps of a rule over some panels, unless the target is too close to one of them. */
    public Optional<List<StepSites>> cover(DoubleDoublePoint target, List<Integer> panels) {
        List<StepSites> steps = new ArrayList<>();
        for (int panel : panels) {
            for (SharedStep step : coarsest.computeIfAbsent(panel, this::divide)) {
                if (!step.cover(target, MOST_HALVINGS, steps)) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(steps);
    }

    private SharedStep[] divide(int panel) {
        SharedStep[] steps =
                new SharedStep[(int) Math.ceil(1 / (mesh.near.longestStep(mesh.rule.order) * mesh.stepShare(panel)))];
        Arrays.setAll(steps, k -> new SharedStep(panel, (double) k / steps.length, 1.0 / steps.length));
        return steps;
    }

    private final class SharedStep {
        private final int panel;
        private final double from;
        private final double length;
        private final DoubleDoublePoint middle;
        private final double clearance;

        private @Nullable StepSites own;
        private SharedStep @Nullable [] halves;

        SharedStep(int panel, double from, double length) {
            this.panel = panel;
            this.from = from;
            this.length = length;
            Panel whole = mesh.panels.get(panel);
            middle = whole.position(from + length / 2);
            clearance = NearRule.CLEARANCE * Math.max(whole.speed(from), whole.speed(from + length)) * length / 2;
        }

        boolean cover(DoubleDoublePoint target, int halvings, List<StepSites> steps) {
            Point offset = target.minus(middle);
            if (offset.dot(offset) >= clearance * clearance) {
                steps.add(sites());
                return true;
            } else if (halvings == 0) {
                return false;
            }
            if (halves == null) {
                halves = new SharedStep[] {
                    new SharedStep(panel, from, length / 2), new SharedStep(panel, from + length / 2, length / 2)
                };
            }
            return halves[0].cover(target, halvings - 1, steps) && halves[1].cover(target, halvings - 1, steps);
        }

        private StepSites sites() {
            if (own == null) {
                GaussRule rule = mesh.near.step(length
                        * mesh.rule.order
                        * mesh.spans.get(panel).stretch(from + length / 2)
                        / mesh.stepShare(panel));
                own = new StepSites(sites.size(), sites.size() + rule.order);
                for (int j = 0; j < rule.order; j++) {
                    sites.add(mesh.site(panel, from + length * rule.nodes[j], length * rule.weights[j]));
                }
            }
            return own;
        }
    }
}
