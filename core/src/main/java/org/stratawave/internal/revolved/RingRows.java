package org.stratawave.internal.revolved;

import java.util.ArrayList;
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

    /**
     * What is taken of the field at a ring.
     *
     * @param length that over which a slope counts as a value
     * @param traces by region: one for each row
     */
    record Probe(Ring ring, double length, Map<Integer, List<Formulation.Trace>> traces) {
        static Probe ofEquations(Site site, SourceSheet sheet) {
            Map<Integer, List<Formulation.Trace>> traces = new TreeMap<>();
            for (int region : sheet.regions()) {
                traces.put(
                        region,
                        IntStream.range(0, sheet.size())
                                .mapToObj(r -> sheet.trace(r, region).times(Complex.of(sheet.rowScale(r, site))))
                                .toList());
            }
            return new Probe(new Ring(site.position(), site.normal(), false), site.spacing(), traces);
        }

        int rows() {
            return traces.values().iterator().next().size();
        }

        /** For the regions that it shares with a sheet: the kernel of each row and unknown. */
        Map<Integer, List<KernelMix>> mixes(SourceSheet source) {
            Map<Integer, List<KernelMix>> mixes = new TreeMap<>();
            for (int region : source.regions()) {
                for (Formulation.Trace trace : traces.getOrDefault(region, List.of())) {
                    for (int unknown = 0; unknown < source.size(); unknown++) {
                        Formulation.Layer layer = source.layer(unknown, region);
                        mixes.computeIfAbsent(region, key -> new ArrayList<>())
                                .add(new KernelMix(
                                        trace.value().times(layer.charge()),
                                        trace.normal().times(layer.charge()),
                                        trace.value().times(layer.dipole()),
                                        trace.ofMixed(layer)));
                    }
                }
            }
            return mixes;
        }
    }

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
    void addAll(Probe probe, NearNodes near, RowSink sink) {
        addNear(probe, near, sink);
        BitSet replaced = replaced(near);
        for (int panel = replaced.nextClearBit(0);
                panel < mesh.panels.size();
                panel = replaced.nextClearBit(panel + 1)) {
            SourceSheet source = equations.sheet(mesh, panel);
            Map<Integer, List<KernelMix>> mixes = probe.mixes(source);
            for (int node = panel * mesh.rule.order; node < (panel + 1) * mesh.rule.order && !mixes.isEmpty(); node++) {
                Column[] kernels = atNode(probe, node, mixes);
                for (int kind = 0; kind < probe.rows() * source.size(); kind++) {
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
    Column[] atNode(Probe probe, int node, Map<Integer, List<KernelMix>> mixes) {
        Site site = mesh.nodes().get(node);
        return kernels(
                probe,
                new RingPair(
                        probe.ring,
                        new Ring(site.position(), site.normal(), true),
                        probe.ring.position().minus(site.position())),
                mixes,
                false);
    }

    private Column[] kernels(Probe probe, RingPair pair, Map<Integer, List<KernelMix>> mixes, boolean lessPoles) {
        for (int kind = mixes.values().iterator().next().size() - 1; kind >= 0; kind--) {
            ofPair[kind].clear(orders);
        }
        mixes.forEach((region, own) ->
                Objects.requireNonNull(readers.get(region)).add(pair, own, probe.length, lessPoles, ofPair));
        return ofPair;
    }

    /** What the panels that have near rules give. */
    void addNear(Probe probe, NearNodes near, RowSink sink) {
        Map<Integer, List<NearNodes.Extra>> ends =
                near.ends.stream().collect(Collectors.groupingBy(NearNodes.Extra::first));
        near.extras.stream()
                .collect(Collectors.groupingBy(NearNodes.Extra::first, TreeMap::new, Collectors.toList()))
                .forEach((first, extras) -> addPanel(probe, first, extras, ends.getOrDefault(first, List.of()), sink));
    }

    private void addPanel(
            Probe probe, int first, List<NearNodes.Extra> extras, List<NearNodes.Extra> ends, RowSink sink) {
        SourceSheet source = equations.sheet(mesh, first / mesh.rule.order);
        Map<Integer, List<KernelMix>> mixes = probe.mixes(source);
        if (mixes.isEmpty()) {
            return;
        }
        int kinds = probe.rows() * source.size();
        Stream.of(ofPanel).limit(kinds).flatMap(Stream::of).forEach(sum -> sum.clear(orders));
        double[] basis = new double[mesh.rule.order];
        for (NearNodes.Extra extra : extras) {
            RingPair pair = pair(probe, extra);
            Column[] kernels = kernels(probe, pair, mixes, true);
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
            addPoles(vortices(probe, first, mixes, ends), vortices(probe, first, mixes, extras), first);
        }
        for (int kind = 0; kind < kinds; kind++) {
            for (int j = 0; j < basis.length; j++) {
                sink.add(kind / source.size(), first + j, kind % source.size(), 1, ofPanel[kind][j]);
            }
        }
    }

    /** By kind and node, the weighted sum of the vortices at some auxiliary nodes. */
    private Column[] vortices(
            Probe probe, int first, Map<Integer, List<KernelMix>> mixes, List<NearNodes.Extra> extras) {
        Column[] sums = Column.zeros(mixes.values().iterator().next().size(), mesh.rule.order);
        Column basis = new Column(mesh.rule.order);
        DoubleDoublePoint middle = mesh.nodes().get(first + mesh.rule.order / 2).position();
        for (NearNodes.Extra extra : extras) {
            mesh.basis(extra.place(), basis.re());
            mixes.forEach((region, own) -> {
                RingGreen green = Objects.requireNonNull(greens.get(region));
                Complex vortex =
                        green.vortex(pair(probe, extra), green.zone(middle)).times(extra.share());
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

    private RingPair pair(Probe probe, NearNodes.Extra extra) {
        DoubleDoublePoint at = probe.ring.position().plus(new Point(-extra.dx(), -extra.dy()));
        Site first = mesh.nodes().get(extra.first()), last = mesh.nodes().get(extra.first() + mesh.rule.order - 1);
        // A level panel may lie on an interface, and rounding must not take it across.
        boolean level = first.normal().x() == 0 && last.normal().x() == 0;
        DoubleDoublePoint height = level ? first.position() : at;
        return new RingPair(
                probe.ring,
                new Ring(
                        new DoubleDoublePoint(Math.max(0, at.x() + at.xRest()), height.y(), 0, height.yRest()),
                        new Point(extra.nx(), extra.ny()),
                        level),
                new Point(extra.dx(), extra.dy()));
    }
}
