package org.stratawave.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.HypersingularPart;
import org.stratawave.internal.kernel.PairSum;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.NearNodes;
import org.stratawave.internal.mesh.NearNodes.AuxiliaryNode;
import org.stratawave.internal.mesh.PointLocator;
import org.stratawave.internal.mesh.SharedNearRule;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** The layer potentials of one region, accurate at any distance: a plain sum, corrected near the panels. */
public final class LayerPotential {
    /** Their auxiliary nodes, a few hundred each, then fill a batch of pairs. */
    private static final int TARGETS_TOGETHER = 64;

    /** With so many near targets to a panel, it pays to share their nodes; and more go together. */
    private static final int MANY = 20;

    private static final int MANY_TOGETHER = 256;

    /** A target with the panels that are near it: all of them, and those of this region. */
    private record NearTarget(int target, DoubleDoublePoint point, List<Integer> panels, List<Integer> ownPanels) {}

    private final Green green;
    private final Mesh mesh;

    /** Numbered as the emitters are. */
    private final LayerDensities layers;

    private final Emitter[] emitters;

    /** The first of each panel's emitters. */
    private final Map<Integer, Integer> firstEmitter = new HashMap<>();

    /** The dipole's derivative by node number, in the direction of travel. */
    private final double[] slope;

    LayerPotential(Green green, Mesh mesh, LayerDensities layers) {
        this.green = green;
        this.mesh = mesh;
        int order = mesh.rule.order;
        this.layers = layers;
        slope = new double[layers.dipole().length];
        List<Emitter> all = new ArrayList<>();
        double[] whole = {1};
        for (int panel : layers.panels()) {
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

    /** On the same panels, with other near rules. */
    LayerPotential on(Mesh other) {
        return new LayerPotential(green, other, layers);
    }

    /** The plain rule: one for each node of the region's panels, in their order. */
    Emitter[] emitters() {
        return emitters;
    }

    List<Site> nodes() {
        return layers.panels().stream()
                .flatMap(panel -> mesh.nodesOf(panel).stream())
                .toList();
    }

    /** The first emitter of an auxiliary node's panel. */
    private int first(AuxiliaryNode node) {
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
            DoubleDoublePoint position,
            Point normal,
            int first,
            double[] basis,
            double length,
            double share,
            double cutoff) {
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

    /**
     * Adds to the result at the chosen targets, which ascend. Those also listed as near get the correction, which is
     * quickest if they come panel by panel.
     */
    void add(Targets targets, int[] chosen, int[] near, PointLocator locator, FieldValues result) {
        green.sum(emitters, targets, chosen, result);
        boolean crowded = !result.hasGradient() && near.length >= MANY * firstEmitter.size();
        int together = Math.min(crowded ? MANY_TOGETHER : TARGETS_TOGETHER, near.length / 8 + 1);
        Parallel.forRanges("evaluating near the boundary", near.length, together, (from, to) -> {
            int[] some = Arrays.copyOfRange(near, from, to);
            List<NearTarget> neighbours = subtractPlain(targets, some, result);
            addOwnRules(crowded ? addSharedRules(neighbours, result) : neighbours, locator, result);
        });
    }

    /** Takes away what the panels near each target gave it. */
    private List<NearTarget> subtractPlain(Targets targets, int[] near, FieldValues result) {
        List<NearTarget> neighbours = new ArrayList<>();
        PairSum plain = new PairSum(green, emitters, result).subtracting();
        for (int target : near) {
            DoubleDoublePoint point = targets.point(target);
            List<Integer> panels = mesh.nearPanels(point), own = new ArrayList<>();
            for (Integer panel : panels) {
                Integer first = firstEmitter.get(panel);
                if (first != null) {
                    own.add(panel);
                    for (int j = first; j < first + mesh.rule.order; j++) {
                        plain.add(target, point, j);
                    }
                }
            }
            neighbours.add(new NearTarget(target, point, panels, own));
        }
        plain.finish();
        return neighbours;
    }

    /** Gives back the targets that are too close for them. */
    private List<NearTarget> addSharedRules(List<NearTarget> neighbours, FieldValues result) {
        SharedNearRule steps = new SharedNearRule(mesh);
        List<Optional<List<SharedNearRule.StepSites>>> covers = new ArrayList<>();
        neighbours.forEach(each -> covers.add(steps.cover(each.point, each.ownPanels)));
        double[] basis = new double[mesh.rule.order];
        Emitter[] auxiliary = new Emitter[steps.sites.size()];
        Arrays.setAll(auxiliary, j -> {
            Site site = steps.sites.get(j);
            mesh.basis(site.place(), basis);
            int first = Objects.requireNonNull(firstEmitter.get(site.panel()));
            return emitter(
                    site.position(), site.normal(), first, basis, site.weight(), site.weight() / site.spacing(), 0);
        });
        PairSum accurate = new PairSum(green, auxiliary, result);
        List<NearTarget> rest = new ArrayList<>();
        for (int k = 0; k < neighbours.size(); k++) {
            NearTarget each = neighbours.get(k);
            if (covers.get(k).isEmpty()) {
                rest.add(each);
                continue;
            }
            for (SharedNearRule.StepSites step : covers.get(k).orElseThrow()) {
                for (int j = step.first(); j < step.end(); j++) {
                    accurate.add(each.target, each.point, j);
                }
            }
        }
        accurate.finish();
        return rest;
    }

    private void addOwnRules(List<NearTarget> neighbours, PointLocator locator, FieldValues result) {
        DoubleDoublePoint[] lifted = new DoubleDoublePoint[neighbours.size()];
        NearNodes nodes = new NearNodes();
        for (int k = 0; k < lifted.length; k++) {
            NearTarget each = neighbours.get(k);
            lifted[k] = locator.offBoundary(each.point);
            for (int panel : each.ownPanels) {
                mesh.correct(lifted[k], panel, k, nodes);
            }
            if (result.hasGradient()) {
                addEnds(nodes.ends, each.panels, lifted[k], each.target, result);
            }
            nodes.ends.clear();
        }
        addExtras(
                nodes.extras,
                lifted,
                neighbours.stream().mapToInt(NearTarget::target).toArray(),
                result);
    }

    private void addExtras(List<AuxiliaryNode> extras, DoubleDoublePoint[] lifted, int[] near, FieldValues result) {
        Emitter[] auxiliary = new Emitter[extras.size()];
        PairSum accurate = new PairSum(green, auxiliary, result).regularised();
        double[] basis = new double[mesh.rule.order];
        for (int j = 0; j < auxiliary.length; j++) {
            AuxiliaryNode extra = extras.get(j);
            DoubleDoublePoint point = lifted[extra.target()];
            mesh.basis(extra.place(), basis);
            auxiliary[j] = emitter(
                    point, new Point(extra.nx(), extra.ny()), first(extra), basis, extra.length(), extra.share(), 0);
            accurate.add(near[extra.target()], point, extra.dx(), extra.dy(), j);
            if (result.hasGradient()) {
                Complex strength = interpolate(slope, first(extra), basis).times(-extra.share());
                for (HypersingularPart pole : green.hypersingularParts()) {
                    addGradient(
                            strength.times(pole.factor()),
                            pole.vortex(point, extra.dx(), extra.dy(), extra.ny()),
                            near[extra.target()],
                            result);
                }
            }
        }
        accurate.finish();
    }

    /**
     * The end terms of integrating the poles by parts. Where every panel at a joint is near, those that are singular there sum to zero but for the error of the solution,
     * which the small distance would magnify; so they are left out.
     */
    private void addEnds(
            List<AuxiliaryNode> ends,
            List<Integer> nearPanels,
            DoubleDoublePoint point,
            int target,
            FieldValues result) {
        double[] basis = new double[mesh.rule.order];
        for (AuxiliaryNode end : ends) {
            mesh.basis(end.place(), basis);
            Complex strength = interpolate(layers.dipole(), first(end), basis).times(end.share());
            boolean cancels = nearPanels.containsAll(mesh.meeting(end.first() / mesh.rule.order, end.place()));
            for (HypersingularPart pole : green.hypersingularParts()) {
                Point vortex = cancels
                        ? pole.vortexOfFarImages(point, end.dx(), end.dy(), end.ny())
                        : pole.vortex(point, end.dx(), end.dy(), end.ny());
                addGradient(strength.times(pole.factor()), vortex, target, result);
            }
        }
    }

    private static void addGradient(Complex strength, Point vortex, int target, FieldValues result) {
        Vectors.add(result.dx(), target, strength.times(vortex.x()));
        Vectors.add(result.dy(), target, strength.times(vortex.y()));
    }
}
