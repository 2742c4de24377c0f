package org.stratawave.internal.revolved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.estimate.Amplification;
import org.stratawave.internal.estimate.DensityNorm;
import org.stratawave.internal.estimate.ResidualCheck;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.formulation.SourceSheet;
import org.stratawave.internal.formulation.UnknownLayout;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.ring.AzimuthRules;
import org.stratawave.internal.kernel.ring.KernelMix;
import org.stratawave.internal.kernel.ring.RingGreen;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Block;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.DenseMatrix;
import org.stratawave.internal.numerics.algebra.Gmres;
import org.stratawave.internal.numerics.algebra.LinearSolver;
import org.stratawave.internal.numerics.algebra.PivotedLu;
import org.stratawave.internal.numerics.algebra.Preconditioner;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Complex;

/** The factors of one axis's equations for each azimuthal order, with the means to check answers by. No wave enters into it. */
final class OrderMatrices {
    /** A curve bulges beyond its nodes by less than this share of its size. */
    private static final double BULGE = 0.01;

    /** The rows that a thread fills at a time. */
    private static final int TOGETHER = 4;

    final Domain domain;
    final Mesh mesh;
    final Equations equations;
    final int orders;
    final ResidualCheck check;
    final DensityNorm norm;
    final double greenError;

    private final UnknownLayout layout;
    private final Map<Integer, RingGreen> greens;
    private final Block[] checkRows;
    private final PivotedLu[] factors;
    private final Amplification[] gains;

    OrderMatrices(Domain domain, Mesh mesh, int orders) {
        this.domain = domain;
        this.mesh = mesh;
        this.orders = orders;
        equations = equationsOf(domain);
        layout = equations.layout(mesh.nodes());
        check = new ResidualCheck(domain, equations, mesh);
        norm = new DensityNorm(domain, equations, mesh.nodes());
        greens = new TreeMap<>();
        IntStream.range(0, domain.regions().size())
                .forEach(region -> green(domain, mesh, region, 0).ifPresent(green -> greens.put(region, green)));
        greenError = greens.values().stream().mapToDouble(RingGreen::check).reduce(domain.accuracy(), Math::max);
        Block[] squares = new Block[orders];
        checkRows = new Block[orders];
        UnknownLayout ofChecks = equations.layout(check.sites());
        Parallel.forEach("", orders, order -> {
            squares[order] = Block.zero(layout.size(), layout.size());
            checkRows[order] = Block.zero(ofChecks.size(), layout.size());
        });
        fill(squares, ofChecks);
        factors = new PivotedLu[orders];
        gains = new Amplification[orders];
        Parallel.forEach("factorising", orders, order -> {
            factors[order] = new PivotedLu(squares[order], "");
            gains[order] = Amplification.measure(inverse(order), norm);
        });
    }

    /** They have no Green's functions, since those of a plane problem do not serve. */
    static Equations equationsOf(Domain domain) {
        return new Equations(List.of(), domain.sheets());
    }

    static double bytes(double unknowns, int orders) {
        return 1.15 * DenseMatrix.ENTRY_BYTES * unknowns * unknowns * orders;
    }

    /** That of a region, for all points within some distance of its panels, if it has any. */
    static Optional<RingGreen> green(Domain domain, Mesh mesh, int region, double margin) {
        Envelope box = new Envelope();
        for (int panel = 0; panel < mesh.panels.size(); panel++) {
            Piece piece = mesh.pieceOf(panel);
            for (int j = 0; j <= mesh.rule.order && (piece.front() == region || piece.back() == region); j++) {
                DoubleDoublePoint point = mesh.panels.get(panel).position((double) j / mesh.rule.order);
                box.expandToInclude(point.x(), point.y());
            }
        }
        if (box.isNull()) {
            return Optional.empty();
        }
        box.expandBy(BULGE * box.getWidth() + margin, BULGE * box.getDiameter() + margin);
        return Optional.of(new RingGreen(
                domain.regions().get(region).background(),
                new Heights(box.getMinY(), box.getMaxY()),
                2 * box.getMaxX(),
                domain.accuracy()));
    }

    private void fill(Block[] squares, UnknownLayout ofChecks) {
        AzimuthRules rules = new AzimuthRules(orders, domain.accuracy());
        Queue<RingRows> idle = new ConcurrentLinkedQueue<>();
        List<Site> nodes = mesh.nodes();
        List<List<Integer>> near =
                nodes.stream().map(node -> mesh.nearPanels(node.position())).toList();
        int checks = ofChecks.sites.size();
        Parallel.forRanges("filling the matrices", checks + nodes.size(), TOGETHER, (from, to) -> {
            RingRows rows =
                    Objects.requireNonNullElseGet(idle.poll(), () -> new RingRows(mesh, equations, greens, rules));
            for (int k = from; k < to; k++) {
                // The longest rows come first.
                int number = k < checks ? k : nodes.size() - 1 - (k - checks);
                UnknownLayout own = k < checks ? ofChecks : layout;
                Site site = own.sites.get(number);
                RingTraces receiver = RingTraces.ofEquations(site, equations.sheet(site));
                RingRows.RowSink sink = sink(k < checks ? checkRows : squares, own, number);
                if (k < checks) {
                    rows.addAll(receiver, rows.nearSite(site), sink);
                } else {
                    rows.addNear(receiver, rows.nearSite(site), sink);
                    addPlain(rows, receiver, number, near, squares);
                }
                addJumps(site, sink);
            }
            idle.add(rows);
        });
    }

    private RingRows.RowSink sink(Block[] matrices, UnknownLayout ofRows, int site) {
        return (row, node, unknown, factor, byOrder) -> {
            int i = ofRows.index(site, row), j = layout.index(node, unknown);
            for (int order = 0; order < orders; order++) {
                matrices[order].columns()[j].add(i, factor * byOrder.re()[order], factor * byOrder.im()[order]);
            }
        };
    }

    /** The plain entries between a node and all before it, both ways. By reciprocity one evaluation serves for the two. */
    private void addPlain(RingRows rows, RingTraces receiver, int target, List<List<Integer>> near, Block[] squares) {
        Site site = mesh.nodes().get(target);
        SourceSheet sheet = equations.sheet(site);
        RingRows.RowSink forth = sink(squares, layout, target);
        for (int node = 0; node < target; node++) {
            Site other = mesh.nodes().get(node);
            SourceSheet source = equations.sheet(other);
            boolean wanted = !near.get(target).contains(other.panel()),
                    wantedBack = !near.get(node).contains(site.panel());
            Map<Integer, List<KernelMix>> mixes = wanted ? receiver.mixes(source) : new TreeMap<>();
            if (wantedBack) {
                RingTraces.ofEquations(other, source).mixes(sheet).forEach((region, back) -> {
                    Background medium = domain.regions().get(region).background();
                    Complex ratio = medium.density(other.position().sidedY())
                            .div(medium.density(site.position().sidedY()));
                    back.forEach(mix -> mixes.computeIfAbsent(region, key -> new ArrayList<>())
                            .add(mix.swapped(ratio)));
                });
            }
            if (mixes.isEmpty()) {
                continue;
            }
            Column[] kernels = rows.atNode(receiver, node, mixes);
            RingRows.RowSink back = sink(squares, layout, node);
            for (int kind = 0, kinds = sheet.size() * source.size(); kind < kinds; kind++) {
                if (wanted) {
                    forth.add(
                            kind / source.size(),
                            node,
                            kind % source.size(),
                            rows.weight(node, kind % source.size()),
                            kernels[kind]);
                }
                if (wantedBack) {
                    back.add(
                            kind / sheet.size(),
                            target,
                            kind % sheet.size(),
                            rows.weight(target, kind % sheet.size()),
                            kernels[wanted ? kinds + kind : kind]);
                }
            }
        }
    }

    private void addJumps(Site site, RingRows.RowSink sink) {
        SourceSheet sheet = equations.sheet(site);
        double[] basis = new double[mesh.rule.order];
        mesh.basis(site.place(), basis);
        Column same = new Column(orders);
        for (int kind = 0; kind < sheet.size() * sheet.size(); kind++) {
            int row = kind / sheet.size(), unknown = kind % sheet.size();
            Complex jump = sheet.jump(row, unknown)
                    .times(sheet.equationUnits(row).scale(site)
                            / sheet.unknownUnits(unknown).scale(site));
            Arrays.fill(same.re(), jump.re());
            Arrays.fill(same.im(), jump.im());
            for (int j = 0; j < basis.length; j++) {
                sink.add(row, site.panel() * basis.length + j, unknown, basis[j], same);
            }
        }
    }

    Amplification.Inverse inverse(int order) {
        Preconditioner exact = new Preconditioner() {
            @Override
            public double[] apply(double[] vector) {
                Column values = Column.of(vector);
                factors[order].solve(values);
                return values.interleaved();
            }

            @Override
            public boolean perturbed() {
                return factors[order].perturbed();
            }
        };
        return (rightSide, tolerance) -> new LinearSolver.Answer(
                new Gmres.Iterate(exact.apply(rightSide), new double[0], 0, !exact.perturbed()), exact);
    }

    Amplification gain(int order) {
        return gains[order];
    }

    /** Overwrites right sides with their solutions. */
    Harmonics solve(Harmonics values) {
        Parallel.forRanges("", values.orders(), 1 + 100_000 / (layout.size() * layout.size()), (from, to) -> {
            for (int order = from; order < to; order++) {
                factors[order].solve(Stream.of(values.columns()[2 * order], values.columns()[2 * order + 1])
                        .filter(column -> column.norm() != 0)
                        .toArray(Column[]::new));
            }
        });
        return values;
    }

    /** The left sides of the equations at the sites of the check. */
    Harmonics atChecks(Harmonics unknowns) {
        Column[] sides = new Column[unknowns.columns().length];
        Arrays.setAll(sides, harmonic -> checkRows[harmonic / 2].combine(unknowns.columns()[harmonic]));
        return new Harmonics(sides);
    }
}
