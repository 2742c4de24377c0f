package org.stratawave.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.stratawave.internal.algebra.Vectors;
import org.stratawave.internal.geometry.Anchor;
import org.stratawave.internal.medium.Emitter;
import org.stratawave.internal.medium.FieldValues;
import org.stratawave.internal.medium.Green;
import org.stratawave.internal.medium.PairSum;
import org.stratawave.internal.medium.Pole;
import org.stratawave.internal.medium.Targets;
import org.stratawave.internal.mesh.Locator;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.NearNodes;
import org.stratawave.internal.mesh.NearNodes.Extra;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** The layer potentials of one region, accurate at any distance: a plain sum, corrected near the panels. */
public final class Potential {
    /** Their auxiliary nodes, a few hundred each, then fill a batch of pairs. */
    private static final int TARGETS_TOGETHER = 64;

    private final Green green;
    private final Mesh mesh;

    /** At its own panels only, as the emitters are numbered, or a thousand regions would each keep the whole mesh's. */
    private final Layering layers;

    private final Emitter[] emitters;

    /** The first of each panel's emitters. */
    private final Map<Integer, Integer> firstEmitter = new HashMap<>();

    /** The dipole's derivative by node number, in the direction of travel. */
    private final double[] slope;

    public Potential(Green green, Mesh mesh, Layering everywhere) {
        this.green = green;
        this.mesh = mesh;
        int order = mesh.rule.order;
        layers = everywhere.packed(order);
        slope = new double[layers.dipole().length];
        List<Emitter> all = new ArrayList<>();
        double[] whole = {1};
        for (int panel : layers.panels().stream().toArray()) {
            int first = all.size();
            firstEmitter.put(panel, first);
            mesh.rule.differentiate(layers.dipole(), first, slope);
            for (int j = first; j < first + order; j++) {
                Site node = mesh.nodes().get(panel * order + j - first);
                Vectors.set(
                        slope,
                        j,
                        Vectors.get(slope, j).times(mesh.panels.get(panel).direction() / order));
                all.add(emitter(
                        node.position(),
                        node.normal(),
                        j,
                        whole,
                        node.weight(),
                        node.weight() / node.spacing(),
                        node.weight() / 4));
            }
        }
        emitters = all.toArray(Emitter[]::new);
    }

    /** The first emitter of an auxiliary node's panel. */
    private int first(Extra node) {
        return Objects.requireNonNull(firstEmitter.get(node.first() / mesh.rule.order));
    }

    private static Complex interpolate(double[] values, int first, double[] basis) {
        double re = 0, im = 0;
        for (int j = 0; j < basis.length; j++) {
            re += basis[j] * values[2 * (first + j)];
            im += basis[j] * values[2 * (first + j) + 1];
        }
        return new Complex(re, im);
    }

    private Emitter emitter(
            Anchor position, Point normal, int first, double[] basis, double length, double share, double cutoff) {
        Complex charge = interpolate(layers.charge(), first, basis)
                .times(length)
                .plus(interpolate(layers.spacedCharge(), first, basis).times(share));
        return Emitter.of(
                position,
                normal,
                charge,
                interpolate(layers.dipole(), first, basis).times(length),
                cutoff);
    }

    /** Adds to the result at the chosen targets, which ascend. Those also listed as near get the correction. */
    void add(Targets targets, int[] chosen, int[] near, Locator locator, FieldValues result) {
        green.sum(emitters, targets, chosen, result);
        Parallel.forRanges(
                "evaluating near the boundary",
                near.length,
                Math.min(TARGETS_TOGETHER, near.length / 8 + 1),
                (from, to) -> correct(targets, Arrays.copyOfRange(near, from, to), locator, result));
    }

    private void correct(Targets targets, int[] near, Locator locator, FieldValues result) {
        Anchor[] lifted = new Anchor[near.length];
        NearNodes nodes = new NearNodes();
        PairSum plain = new PairSum(green.local(), emitters, result).subtracting();
        for (int k = 0; k < near.length; k++) {
            Anchor point = targets.point(near[k]);
            lifted[k] = locator.offBoundary(point);
            List<Integer> panels = mesh.nearPanels(point);
            for (int panel : panels) {
                Integer first = firstEmitter.get(panel);
                if (first != null) {
                    mesh.correct(lifted[k], panel, k, nodes);
                    for (int j = first; j < first + mesh.rule.order; j++) {
                        plain.add(near[k], point, j);
                    }
                }
            }
            if (result.hasGradient()) {
                addEnds(nodes.ends, panels, lifted[k], near[k], result);
            }
            nodes.ends.clear();
        }
        plain.finish();
        addExtras(nodes.extras, lifted, near, result);
    }

    private void addExtras(List<Extra> extras, Anchor[] lifted, int[] near, FieldValues result) {
        Emitter[] auxiliary = new Emitter[extras.size()];
        PairSum accurate = new PairSum(green.local(), auxiliary, result).lessPoles();
        double[] basis = new double[mesh.rule.order];
        for (int j = 0; j < auxiliary.length; j++) {
            Extra extra = extras.get(j);
            Anchor point = lifted[extra.target()];
            mesh.basis(extra.place(), basis);
            auxiliary[j] = emitter(
                    point, new Point(extra.nx(), extra.ny()), first(extra), basis, extra.length(), extra.share(), 0);
            accurate.add(near[extra.target()], point, extra.dx(), extra.dy(), j);
            if (result.hasGradient()) {
                addVortex(
                        extra,
                        interpolate(slope, first(extra), basis).unaryMinus(),
                        point,
                        near[extra.target()],
                        result);
            }
        }
        accurate.finish();
    }

    /**
     * The end terms of integrating the poles by parts. Where every panel at a joint is near, they sum to zero but for
     * the error of the solution, which the small distance would magnify; so they are left out.
     */
    private void addEnds(List<Extra> ends, List<Integer> nearPanels, Anchor point, int target, FieldValues result) {
        double[] basis = new double[mesh.rule.order];
        for (Extra end : ends) {
            if (!nearPanels.containsAll(mesh.meeting(end.first() / mesh.rule.order, end.place()))) {
                mesh.basis(end.place(), basis);
                addVortex(end, interpolate(layers.dipole(), first(end), basis), point, target, result);
            }
        }
    }

    private void addVortex(Extra at, Complex strength, Anchor point, int target, FieldValues result) {
        for (Pole pole : green.poles()) {
            Point vortex = pole.vortex(point, at.dx(), at.dy(), at.ny()).times(at.share());
            Vectors.add(result.dx(), target, strength.times(vortex.x()));
            Vectors.add(result.dy(), target, strength.times(vortex.y()));
        }
    }
}
