package org.stratawave.internal.revolved;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.formulation.Formulation;
import org.stratawave.internal.formulation.SourceSheet;
import org.stratawave.internal.formulation.UnknownLayout;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.ring.AzimuthRules;
import org.stratawave.internal.kernel.ring.CylindricalTargets;
import org.stratawave.internal.kernel.ring.Ring;
import org.stratawave.internal.kernel.ring.RingEmitter;
import org.stratawave.internal.kernel.ring.RingGreen;
import org.stratawave.internal.kernel.ring.RingSweep;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.NearNodes;
import org.stratawave.internal.mesh.PointLocator;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** The panels round one region of a {@link Meridian}, and what any layers on them radiate into it. It holds no matrix. Any thread may use it. */
final class RegionRings {
    /** Targets are summed together while their distances from the panels are within this ratio. */
    private static final double ALIKE = 4;

    /** In strata, pairs serve targets up to so many radians from the panels, and to this share of the greatest radius. */
    private static final double PAIR_RADIANS = 3;

    private static final double PAIR_SHARE = 0.5;

    /** Nearer to the axis than this share of a radian, the derivative round it is taken from that outwards. */
    private static final double ON_AXIS = 1e-6;

    /** Nanoseconds: for one pair of rings, for each of its angles, and in strata; for a sweep, and for each of its terms at a ring and a target. */
    private static final double PAIR = 600, ANGLE = 20, IN_STRATA = 25_000, SWEEP = 2e6, AT_RING = 4, AT_TARGET = 0.7;

    /** A target's near rules have about so many nodes. */
    private static final int NEAR_NODES = 80;

    private final Domain domain;
    private final Mesh mesh;
    private final Equations equations;
    private final UnknownLayout layout;
    private final PointLocator locator;
    private final int region;
    private final int[] panels;
    private final Background medium;
    private final double radius;
    private final double margin;
    private final RingGreen green;
    private final Map<Integer, AzimuthRules> rules = new ConcurrentHashMap<>();

    /** The region must have some panels. */
    RegionRings(Domain domain, Mesh mesh, PointLocator locator, int region) {
        this.domain = domain;
        this.mesh = mesh;
        this.locator = locator;
        this.region = region;
        equations = OrderMatrices.equationsOf(domain);
        layout = equations.layout(mesh.nodes());
        panels = IntStream.range(0, mesh.panels.size())
                .filter(panel -> equations.sheet(mesh, panel).regions().contains(region))
                .toArray();
        medium = domain.regions().get(region).background();
        radius = nodes().mapToDouble(node -> node.position().x()).max().orElseThrow();
        margin = Math.min(
                PAIR_SHARE * radius,
                PAIR_RADIANS
                        / nodes().mapToDouble(node -> medium.rate(
                                        node.position().y(), node.position().y()))
                                .max()
                                .orElseThrow());
        green = OrderMatrices.green(
                        domain,
                        mesh,
                        region,
                        2 * margin + nodes().mapToDouble(Site::spacing).max().orElseThrow() / 8)
                .orElseThrow();
    }

    private Stream<Site> nodes() {
        return IntStream.of(panels).boxed().flatMap(panel -> mesh.nodesOf(panel).stream());
    }

    /** The layers as rings, on a rule that serves all points beyond some distance. */
    List<RingEmitter> emitters(Harmonics unknowns, double distance) {
        List<RingEmitter> rings = new ArrayList<>();
        int order = mesh.rule.order, harmonics = unknowns.columns().length;
        double[] basis = new double[order];
        for (int panel : panels) {
            SourceSheet sheet = equations.sheet(mesh, panel);
            Column[][] atNodes = new Column[sheet.size()][order];
            for (int k = 0; k < sheet.size() * order; k++) {
                atNodes[k / order][k % order] = new Column(harmonics);
                for (int h = 0; h < harmonics; h++) {
                    atNodes[k / order][k % order].set(
                            h, unknowns.columns()[h].get(layout.index(panel * order + k % order, k / order)));
                }
            }
            int parts = Math.max(1, mesh.partsFor(panel, distance));
            for (int k = 0; k < parts * order; k++) {
                int part = k / order;
                Site site = mesh.site(
                        panel, (part + mesh.rule.nodes[k % order]) / parts, mesh.rule.weights[k % order] / parts);
                mesh.basis(site.place(), basis);
                RingEmitter ring =
                        new RingEmitter(site.position(), site.normal(), new Column(harmonics), new Column(harmonics));
                for (int unknown = 0; unknown < sheet.size(); unknown++) {
                    Column value = new Column(harmonics);
                    value.addCombination(
                            new Column(basis, new double[order]), atNodes[unknown], 0, order, 0, harmonics);
                    Formulation.Layer layer = sheet.layer(unknown, region)
                            .times(Complex.of(site.position().x()
                                    * site.weight()
                                    / sheet.unknownUnits(unknown).scale(site)));
                    ring.charges().add(layer.charge(), value, harmonics);
                    ring.dipoles().add(layer.dipole(), value, harmonics);
                }
                rings.add(ring);
            }
        }
        return rings;
    }

    /** The field at some targets in the region, by {@linkplain CylindricalTargets#parts part}. Each group of them takes the quicker way. */
    Column[] field(Harmonics unknowns, CylindricalTargets targets) {
        Column[] result = Column.zeros(targets.parts(), targets.size());
        double[] distances = PanelDistances.of(mesh, panels, targets);
        Map<Integer, List<Integer>> groups = IntStream.range(0, targets.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> (int) Math.floor(Math.log(Math.max(distances[i] / margin, 1e-9)) / Math.log(ALIKE)),
                        TreeMap::new,
                        Collectors.toList()));
        IntStream.Builder byPairs = IntStream.builder();
        groups.forEach((level, group) -> {
            int[] chosen = group.stream().mapToInt(Integer::intValue).toArray();
            double reach =
                    IntStream.of(chosen).mapToDouble(i -> distances[i]).min().orElseThrow();
            if ((level >= 0 && !green.isClosedForm())
                    || (reach > 0
                            && sweepCost(unknowns, targets, chosen, reach)
                                    < pairCost(unknowns, targets, chosen, level < 0))) {
                new RingSweep(medium, domain.accuracy(), emitters(unknowns, reach), targets).add(chosen, reach, result);
            } else {
                IntStream.of(chosen).forEach(byPairs);
            }
        });
        addPairs(unknowns, targets, byPairs.build().toArray(), result);
        return result;
    }

    private double pairCost(Harmonics unknowns, CylindricalTargets targets, int[] chosen, boolean near) {
        double angles = 0.6 * (unknowns.orders() + green.wavenumber() * radius) + 15;
        double each = PAIR
                + angles * (ANGLE + 0.15 * unknowns.orders())
                + (green.isClosedForm() ? 0 : IN_STRATA * (1 + Math.pow(green.wavenumber() * radius / 60, 2)));
        return places(targets, chosen).size()
                * (targets.withGradient() ? 2.5 : 1)
                * (panels.length * mesh.rule.order + (near ? 2 * NEAR_NODES : 0))
                * each;
    }

    private double sweepCost(Harmonics unknowns, CylindricalTargets targets, int[] chosen, double reach) {
        double range = radius
                + IntStream.of(chosen)
                        .mapToDouble(i -> targets.radii()[i])
                        .max()
                        .orElseThrow();
        double rings = IntStream.of(panels)
                        .mapToDouble(panel -> Math.max(1, mesh.partsFor(panel, reach)))
                        .sum()
                * mesh.rule.order;
        double radii = IntStream.of(chosen)
                .mapToDouble(i -> targets.radii()[i])
                .distinct()
                .count();
        return SWEEP
                + RingSweep.nodes(green.wavenumber(), reach, range, domain.accuracy())
                        * (unknowns.orders() + 20)
                        * (AT_RING * (2 * rings + radii) + AT_TARGET * targets.parts() * chosen.length);
    }

    /** Some targets, by their place in the half-plane. */
    private static List<List<Integer>> places(CylindricalTargets targets, int[] chosen) {
        return List.copyOf(IntStream.of(chosen)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> new Point(targets.radii()[i], targets.ys()[i]), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private void addPairs(Harmonics unknowns, CylindricalTargets targets, int[] chosen, Column[] result) {
        List<List<Integer>> places = places(targets, chosen);
        AzimuthRules own =
                rules.computeIfAbsent(unknowns.orders(), orders -> new AzimuthRules(orders, domain.accuracy()));
        Parallel.forRanges("evaluating the field", places.size(), 8, (from, to) -> {
            RingRows rows = new RingRows(mesh, equations, Map.of(region, green), own);
            for (List<Integer> alike : places.subList(from, to)) {
                double distance = targets.radii()[alike.get(0)];
                Column[] parts = atPlace(
                        rows,
                        unknowns,
                        new DoubleDoublePoint(distance, targets.ys()[alike.get(0)], 0, 0),
                        targets.withGradient());
                for (int i : alike) {
                    for (int h = 0; h < parts[0].size(); h++) {
                        double wave = Harmonics.wave(h, targets.angles()[i]);
                        for (int part = 0; part < parts.length; part++) {
                            result[part].add(i, parts[part].get(h).times(wave));
                        }
                        if (targets.withGradient()) {
                            int order = h / 2;
                            Complex around = distance * green.wavenumber() > ON_AXIS || distance > ON_AXIS * radius
                                    ? parts[0].get(h).times(order / distance)
                                    : parts[1].get(h).times(Math.signum(order));
                            result[3].add(
                                    i,
                                    around.times(
                                            h % 2 == 0
                                                    ? -Harmonics.wave(h + 1, targets.angles()[i])
                                                    : Harmonics.wave(h - 1, targets.angles()[i])));
                        }
                    }
                }
            }
        });
    }

    /** By harmonic: the value, and then the derivatives outwards and upwards if they are wanted. */
    private Column[] atPlace(RingRows rows, Harmonics unknowns, DoubleDoublePoint given, boolean withGradient) {
        DoubleDoublePoint lifted = locator.offBoundary(given),
                point = lifted.x() < 0 ? new DoubleDoublePoint(0, lifted.y(), 0, lifted.yRest()) : lifted;
        NearNodes near = rows.nearPoint(point, green::hasImageAt);
        Column[] parts = Column.zeros(withGradient ? 3 : 1, unknowns.columns().length);
        Formulation.Trace value = new Formulation.Trace(Complex.ONE, Complex.ZERO),
                slope = new Formulation.Trace(Complex.ZERO, Complex.ONE);
        for (int first = 0; first < parts.length; first += 2) {
            int offset = first;
            List<Formulation.Trace> traces =
                    first > 0 ? List.of(slope) : withGradient ? List.of(value, slope) : List.of(value);
            RingTraces receiver = new RingTraces(
                    new Ring(point, first > 0 ? new Point(0, 1) : new Point(1, 0), false),
                    margin,
                    Map.of(region, traces));
            rows.addAll(receiver, near, (row, node, unknown, factor, byOrder) -> {
                int index = layout.index(node, unknown);
                for (int h = 0; h < parts[0].size(); h++) {
                    double re = factor * unknowns.columns()[h].re()[index],
                            im = factor * unknowns.columns()[h].im()[index];
                    parts[offset + row].add(
                            h,
                            re * byOrder.re()[h / 2] - im * byOrder.im()[h / 2],
                            re * byOrder.im()[h / 2] + im * byOrder.re()[h / 2]);
                }
            });
        }
        return parts;
    }
}
