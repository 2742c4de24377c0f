package org.stratawave.internal.revolved;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.formulation.Formulation;
import org.stratawave.internal.formulation.SourceSheet;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.ring.AzimuthRules;
import org.stratawave.internal.kernel.ring.KernelMix;
import org.stratawave.internal.kernel.ring.Ring;
import org.stratawave.internal.kernel.ring.RingGreen;
import org.stratawave.internal.kernel.ring.RingPair;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.NearNodes;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** The rows of the layer operators round an axis, for every order at once. One thread uses it. */
final class RingRows {
    /** The highest order changes the kernel over a length of the radius over itself. The log rule may span so many of those. */
    private static final double SMOOTH_LENGTHS = 12;

    /** The ends of panels are left out within this share of a panel from a point where a field is wanted. */
    private static final double AT_JOINT = 0.01;

    private final Mesh mesh;
    private final Equations equations;
    private final Map<Integer, RingGreen> greens;
    private final Map<Integer, RingGreen.RingReader> readers = new HashMap<>();
    private final int orders;

    /** Of one pair, by the kind of entry; and of one panel, by kind and node. */
    private final Column[] ofPair;

    private final Column[][] ofPanel;

    /** Takes a factor of an unknown at a node, for every order. */
    @FunctionalInterface
    interface RowSink {
        void add(int row, int node, int unknown, double factor, Column byOrder);
    }

    RingRows(Mesh mesh, Equations equations, Map<Integer, RingGreen> greens, AzimuthRules rules) {
        this.mesh = mesh;
        this.equations = equations;
        this.greens = greens;
        greens.forEach((region, green) -> readers.put(region, green.new RingReader(rules)));
        orders = rules.orders;
        ofPair = Column.zeros(8, orders);
        ofPanel = Stream.generate(() -> Column.zeros(mesh.rule.order, orders))
                .limit(4)
                .toArray(Column[][]::new);
    }

    /** The near rules of a site on the panels. */
    NearNodes nearSite(Site site) {
        SourceSheet sheet = equations.sheet(site);
        boolean principal = IntStream.range(0, sheet.size()).anyMatch(sheet::isHypersingular);
        NearNodes near = new NearNodes(
                principal ? NearNodes.Singularity.CAUCHY : NearNodes.Singularity.LOGARITHM,
                point -> sheet.regions().stream()
                        .mapToDouble(region ->
                                Objects.requireNonNull(greens.get(region)).plainWithin(point))
                        .reduce(point.x() * Math.min(2, SMOOTH_LENGTHS / orders), Math::min));
        mesh.correct(site, 0, near);
        return near;
    }

    /** Those of a point that is off them. The terms at a joint cancel but for the error of the layers, which they would magnify close by. */
    NearNodes nearPoint(DoubleDoublePoint point, Predicate<DoubleDoublePoint> hasImage) {
        NearNodes near = new NearNodes();
        List<Integer> panels = mesh.nearPanels(point);
        panels.forEach(panel -> mesh.correct(point, panel, 0, near));
        near.ends.removeIf(end -> {
            int panel = end.first() / mesh.rule.order;
            return Math.hypot(end.dx(), end.dy())
                            < AT_JOINT
                                    * mesh.rule.order
                                    * mesh.nodes()
                                            .get(end.first() + mesh.rule.order / 2)
                                            .spacing()
                    && panels.containsAll(mesh.meeting(panel, end.place()))
                    && !hasImage.test(mesh.panels.get(panel).position(end.place()));
        });
        return near;
    }

    /** Which panels have near rules. */
    BitSet replaced(NearNodes near) {
        BitSet panels = new BitSet();
        near.dropped.forEach(dropped -> panels.set(dropped.first() / mesh.rule.order));
        return panels;
    }

    /** A whole row, but for its jump terms. */
    void addAll(RingTraces receiver, NearNodes near, RowSink sink) {
        addNear(receiver, near, sink);
        BitSet replaced = replaced(near);
        for (int panel = replaced.nextClearBit(0);
                panel < mesh.panels.size();
                panel = replaced.nextClearBit(panel + 1)) {
            SourceSheet source = equations.sheet(mesh, panel);
            Map<Integer, List<KernelMix>> mixes = receiver.mixes(source);
            for (int node = panel * mesh.rule.order; node < (panel + 1) * mesh.rule.order && !mixes.isEmpty(); node++) {
                Column[] kernels = atNode(receiver, node, mixes);
                for (int kind = 0; kind < receiver.rows() * source.size(); kind++) {
                    sink.add(
                            kind / source.size(),
                            node,
                            kind % source.size(),
                            weight(node, kind % source.size()),
                            kernels[kind]);
                }
            }
        }
    }

    /** That of the plain rule. */
    double weight(int node, int unknown) {
        Site site = mesh.nodes().get(node);
        return site.position().x()
                * site.weight()
                / equations.sheet(site).unknownUnits(unknown).scale(site);
    }

    /** Some kernels at a node, summed over the regions. They last until the next call. */
    Column[] atNode(RingTraces receiver, int node, Map<Integer, List<KernelMix>> mixes) {
        Site site = mesh.nodes().get(node);
        return kernels(
                receiver,
                new RingPair(
                        receiver.ring(),
                        new Ring(site.position(), site.normal(), true),
                        receiver.ring().position().minus(site.position())),
                mixes,
                false);
    }

    private Column[] kernels(
            RingTraces receiver, RingPair pair, Map<Integer, List<KernelMix>> mixes, boolean lessPoles) {
        for (int kind = mixes.values().iterator().next().size() - 1; kind >= 0; kind--) {
            ofPair[kind].clear(orders);
        }
        mixes.forEach((region, own) ->
                Objects.requireNonNull(readers.get(region)).add(pair, own, receiver.length(), lessPoles, ofPair));
        return ofPair;
    }

    /** What the panels that have near rules give. */
    void addNear(RingTraces receiver, NearNodes near, RowSink sink) {
        Map<Integer, List<NearNodes.AuxiliaryNode>> ends =
                near.ends.stream().collect(Collectors.groupingBy(NearNodes.AuxiliaryNode::first));
        near.extras.stream()
                .collect(Collectors.groupingBy(NearNodes.AuxiliaryNode::first, TreeMap::new, Collectors.toList()))
                .forEach((first, extras) ->
                        addPanel(receiver, first, extras, ends.getOrDefault(first, List.of()), sink));
    }

    private void addPanel(
            RingTraces receiver,
            int first,
            List<NearNodes.AuxiliaryNode> extras,
            List<NearNodes.AuxiliaryNode> ends,
            RowSink sink) {
        SourceSheet source = equations.sheet(mesh, first / mesh.rule.order);
        Map<Integer, List<KernelMix>> mixes = receiver.mixes(source);
        if (mixes.isEmpty()) {
            return;
        }
        int kinds = receiver.rows() * source.size();
        Stream.of(ofPanel).limit(kinds).flatMap(Stream::of).forEach(sum -> sum.clear(orders));
        double[] basis = new double[mesh.rule.order];
        for (NearNodes.AuxiliaryNode extra : extras) {
            RingPair pair = pair(receiver, extra);
            Column[] kernels = kernels(receiver, pair, mixes, true);
            mesh.basis(extra.place(), basis);
            for (int kind = 0; kind < kinds; kind++) {
                boolean spaced = source.unknownUnits(kind % source.size()) == Formulation.Dimension.SLOPE;
                double weight = pair.source().position().x() * (spaced ? extra.share() : extra.length());
                for (int j = 0; j < basis.length; j++) {
                    ofPanel[kind][j].add(weight * basis[j], 0, kernels[kind], 0, orders);
                }
            }
        }
        if (mixes.values().stream().flatMap(List::stream).anyMatch(KernelMix::isMixed)) {
            addPoles(vortices(receiver, first, mixes, ends), vortices(receiver, first, mixes, extras), first);
        }
        for (int kind = 0; kind < kinds; kind++) {
            for (int j = 0; j < basis.length; j++) {
                sink.add(kind / source.size(), first + j, kind % source.size(), 1, ofPanel[kind][j]);
            }
        }
    }

    /** By kind and node, the weighted sum of the vortices at some auxiliary nodes. */
    private Column[] vortices(
            RingTraces receiver, int first, Map<Integer, List<KernelMix>> mixes, List<NearNodes.AuxiliaryNode> extras) {
        Column[] sums = Column.zeros(mixes.values().iterator().next().size(), mesh.rule.order);
        Column basis = new Column(mesh.rule.order);
        DoubleDoublePoint middle = mesh.nodes().get(first + mesh.rule.order / 2).position();
        for (NearNodes.AuxiliaryNode extra : extras) {
            mesh.basis(extra.place(), basis.re());
            mixes.forEach((region, own) -> {
                RingGreen green = Objects.requireNonNull(greens.get(region));
                Complex vortex =
                        green.vortex(pair(receiver, extra), green.zone(middle)).times(extra.share());
                IntStream.range(0, sums.length)
                        .forEach(kind ->
                                sums[kind].add(vortex.times(own.get(kind).atBoth()), basis, basis.size()));
            });
        }
        return sums;
    }

    /** Laplace's part is the same for every order, and is integrated by parts. */
    private void addPoles(Column[] ofEnds, Column[] ofSlopes, int first) {
        for (int kind = 0; kind < ofEnds.length; kind++) {
            Column ofValues = new Column(
                    mesh.slopeWeights(first, ofSlopes[kind].re()), mesh.slopeWeights(first, ofSlopes[kind].im()));
            for (int j = 0; j < mesh.rule.order; j++) {
                Complex weight = ofEnds[kind].get(j).minus(ofValues.get(j));
                for (int order = 0; order < orders; order++) {
                    ofPanel[kind][j].add(order, weight);
                }
            }
        }
    }

    private RingPair pair(RingTraces receiver, NearNodes.AuxiliaryNode extra) {
        DoubleDoublePoint at = receiver.ring().position().plus(new Point(-extra.dx(), -extra.dy()));
        Site first = mesh.nodes().get(extra.first()), last = mesh.nodes().get(extra.first() + mesh.rule.order - 1);
        // A level panel may lie on an interface, and rounding must not take it across.
        boolean level = first.normal().x() == 0 && last.normal().x() == 0;
        DoubleDoublePoint height = level ? first.position() : at;
        return new RingPair(
                receiver.ring(),
                new Ring(
                        new DoubleDoublePoint(Math.max(0, at.x() + at.xRest()), height.y(), 0, height.yRest()),
                        new Point(extra.nx(), extra.ny()),
                        level),
                new Point(extra.dx(), extra.dy()));
    }
}
