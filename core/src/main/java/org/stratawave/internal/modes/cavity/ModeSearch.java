package org.stratawave.internal.modes.cavity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.field.Fields;
import org.stratawave.internal.formulation.DirectFormulation;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.formulation.Formulation;
import org.stratawave.internal.formulation.SourceSheet;
import org.stratawave.internal.geometry.curve.Boxes;
import org.stratawave.internal.geometry.curve.PathPolygon;
import org.stratawave.internal.incident.Excitation;
import org.stratawave.internal.kernel.free.LinearGreen;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.numerics.algebra.LinearSolver;
import org.stratawave.internal.numerics.algebra.LinearSolver.Strategy;
import org.stratawave.internal.operator.DenseStorage;
import org.stratawave.internal.operator.NystromMatrix;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.scene.Obstacle;
import org.stratawave.internal.scene.Scene;
import org.stratawave.internal.solve.Outcome;
import org.stratawave.internal.solve.Refinement;
import org.stratawave.internal.solve.Settings;
import org.stratawave.internal.topology.Arrangement;
import org.stratawave.internal.topology.BoundaryEdge;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** Finds every eigenvalue of a cavity with soft or hard walls in a range, window by window, and verifies each on the wall. */
public final class ModeSearch {
    /** The square of the first zero of J₀, for the bound of Faber and Krahn on the lowest eigenvalue. */
    private static final double DISC = 5.783;

    /** The filter also sees the nearest modes of a window's neighbours, and has room for 29 in all. */
    private static final double MODES_IN_WINDOW = 10;

    /** With the fewest samples it sees far, so a window holds only so many; each further one takes some more samples. */
    private static final double FEW_MODES = 4;

    private static final double SAMPLES_PER_MODE = 2;

    /** More would take hours. */
    private static final int MOST_MODES = 2000;

    /** A window 1,000 times narrower than Weyl's law asks for is not failing because of its width. */
    private static final int MOST_HALVINGS = 10;

    /** Eigenvalues are good to better than this, relative to the spectrum's scale. Those so close count as one. */
    private static final double SAME = 1e-9;

    /** A window is searched this much wider than the part of it that is kept. */
    private static final double OVERLAP = 1.1;

    /** The probe sources' field is rougher than the modes, which come out a hundred times better than this. */
    private static final double CORNER_MESH = 1e-6;

    /** The mesh's error is nearly smooth in E, so the filter removes most of it, and leaves less than this. */
    private static final double CORNER_NOISE = 2e-9;

    private static final Condition.Impedance HARD = new Condition.Impedance(Complex.ZERO);

    private final double gradient;
    private final List<Obstacle> obstacles;
    private final List<BoundaryEdge> edges;
    private final Envelope box;
    private final double area;
    private final double meshTolerance;
    private final double noise;
    private final double tolerance;

    /** The scene's own energy is not used. */
    public ModeSearch(Scene scene, double tolerance) {
        Require.that(scene.hasCavity(), "modes need a cavity");
        Require.that(
                scene.obstacles().stream()
                        .allMatch(body -> body.contour().closed()
                                && body.sides().stream()
                                        .allMatch(side -> side instanceof Condition.Soft || side.equals(HARD))),
                "modes are supported only for closed boundaries that are soft or hard: for others ask for the resonances");
        if (!(scene.medium() instanceof LinearMedium linear)) {
            throw new IllegalArgumentException("modes are supported only in the unbounded linear medium");
        }
        gradient = linear.gradient();
        obstacles = scene.obstacles();
        box = scene.bounds();
        edges = new Arrangement(scene, tolerance).edges();
        Point centre = Boxes.centre(box);
        // The waves are on the right of every piece.
        area = -edges.stream()
                .map(BoundaryEdge::piece)
                .mapToDouble(piece -> new PathPolygon(
                                piece.path(), piece.start().at(), piece.end().at())
                        .areaAbout(centre))
                .sum();
        // Corners make a fine mesh dear.
        boolean smooth = edges.stream().allMatch(edge -> edge.piece().path().periodic());
        this.tolerance = smooth ? Math.max(1e-11, Math.min(tolerance, 1e-8)) : 1e-8;
        boolean hypersingular = edges.stream().anyMatch(edge -> isHard(edge) && canResonate(edge));
        meshTolerance = smooth ? tolerance : hypersingular ? CORNER_MESH / 100 : CORNER_MESH;
        noise = smooth ? 10 * tolerance : hypersingular ? 10 * CORNER_NOISE : CORNER_NOISE;
    }

    /** Both ends are included, and a multiple eigenvalue at one of them is kept whole. */
    public List<Eigenmode> between(double from, double to) {
        double slack = SAME * (Math.max(Math.abs(from), Math.abs(to)) + 1 / area), margin = 10 * slack;
        List<Eigenmode> found = search(from - margin, to + margin), kept = new ArrayList<>();
        for (int first = 0, end = 1; end <= found.size(); end++) {
            if (end == found.size()
                    || found.get(end).energy() - found.get(end - 1).energy() > slack) {
                if (found.get(end - 1).energy() >= from - slack
                        && found.get(first).energy() <= to + slack) {
                    kept.addAll(found.subList(first, end));
                }
                first = end;
            }
        }
        return kept;
    }

    private List<Eigenmode> search(double from, double to) {
        double lowest = (edges.stream().anyMatch(ModeSearch::isHard) ? -0.1 : 0.99 * Math.PI * DISC) / area
                - Math.max(gradient * box.getMinY(), gradient * box.getMaxY());
        double start = Math.max(from, lowest);
        if (start > to) {
            return List.of();
        }
        Require.that(
                (to - start) * area / (4 * Math.PI) < MOST_MODES,
                "the range may hold over " + MOST_MODES + " modes: narrow it");
        // Off any round number, where an eigenvalue may be.
        double trialEnergy = to + 0.00137 * widestHalf();
        ProbeSources probeSources = ProbeSources.along(
                domain(trialEnergy).plan(meshTolerance),
                new LinearMedium(trialEnergy, gradient).rate(box.getMinY(), box.getMaxY()));
        Fields trial = trialSolve(trialEnergy, probeSources).fields();
        ModeRefiner refiner = new ModeRefiner(
                domain(trialEnergy),
                edges.stream()
                        .map(edge -> isHard(edge) ? Formulation.doubleLayer() : Formulation.singleLayer())
                        .toList(),
                trial.mesh(),
                trial.locator(),
                area);
        List<Eigenmode> modes = new ArrayList<>();
        double first = start;
        do {
            Parallel.report("finding modes", (start - first) / (to - first));
            double windows = Math.ceil(0.51 * (to - start) / widestHalf() + 1e-9);
            // Too narrow a window would put a sample on top of an eigenvalue.
            double half = Math.min(widestHalf(), Math.max(0.51 * (to - start) / windows, widestHalf() / 100));
            List<Eigenmode> found = null;
            for (int halvings = 0;
                    (found = window(refiner, probeSources, start + half, OVERLAP * half)) == null;
                    halvings++) {
                if (halvings == MOST_HALVINGS) {
                    throw new IllegalArgumentException("the modes just above E = " + start + " could not be resolved");
                }
                half /= 2;
            }
            double end = start + 2 * half;
            for (Eigenmode mode : found) {
                // The cut between windows keeps clear of eigenvalues, so that none is lost or doubled.
                end += Math.abs(mode.energy() - end) < 1e-4 * half ? 2e-4 * half : 0;
                if (mode.energy() >= start && mode.energy() < end && mode.energy() <= to) {
                    modes.add(mode);
                }
            }
            start = end;
        } while (start <= to);
        return modes;
    }

    /** The probe sources cause the corner singularities of the modes, so their mesh serves them too. */
    private Outcome trialSolve(double energy, ProbeSources probeSources) {
        Scene scene = Scene.plain(new LinearMedium(energy, gradient), obstacles);

        return Refinement.once(
                scene,
                domain(energy),
                Excitation.of(probeSources.incident(scene.medium(), 0)),
                Settings.DEFAULT.withTolerance(meshTolerance).withStrategy(Strategy.DIRECT));
    }

    private static boolean isHard(BoundaryEdge edge) {
        return HARD.equals(edge.condition().on(true));
    }

    /** Whether a field behind it could, which would spoil the equation for u alone. The other equation needs a finer mesh at corners. */
    private boolean canResonate(BoundaryEdge edge) {
        Obstacle body = obstacles.get(edge.body());
        return !body.isCavity() || !body.holes().isEmpty();
    }

    /** With ∂u/∂n as the unknown on a soft wall, and u on a hard one. */
    private Domain domain(double energy) {
        LinearMedium medium = new LinearMedium(energy, gradient);
        return Domain.ofOneRegion(
                medium,
                edges.stream().map(BoundaryEdge::piece).toList(),
                edges.stream()
                        .map(edge -> {
                            double eta = obstacles.get(edge.body()).eta(medium);
                            DirectFormulation hard = canResonate(edge)
                                    ? DirectFormulation.burtonMiller(eta)
                                    : DirectFormulation.ofValue();
                            return isHard(edge) ? hard.oneSided(HARD, eta) : Formulation.softDirect(eta);
                        })
                        .toList());
    }

    private boolean raysSeparate(double energy) {
        return new LinearMedium(energy, gradient).raysSeparate(box.getMinY(), box.getMaxY(), box.getDiameter());
    }

    /** By Weyl's law for the count. */
    private double widestHalf() {
        return 2 * Math.PI * MODES_IN_WINDOW / area;
    }

    private int samples(double half) {
        double more = SAMPLES_PER_MODE * (half * area / (2 * Math.PI) - FEW_MODES);
        return PoleFilter.FEWEST_SAMPLES + 2 * (int) Math.ceil(Math.max(0, more) / 2);
    }

    /** Null if the window must be narrower. */
    private @Nullable List<Eigenmode> window(
            ModeRefiner refiner, ProbeSources probeSources, double centre, double half) {
        int samples = samples(half / OVERLAP);
        Mesh mesh = refiner.mesh();
        DoubleFunction<LinearGreen> green = raysSeparate(centre - half)
                ? energy -> new LinearMedium(energy, gradient).directGreen()
                : energy -> new LinearMedium(energy, gradient).truncatedGreen();
        List<SourceSheet> sheets = domain(centre).sheets();
        List<PoleFilter.PoleCluster> clusters = PoleFilter.find(
                z -> solutions(new Equations(List.of(green.apply(centre + half * z)), sheets), mesh, probeSources),
                mesh.nodes().size(),
                samples,
                noise);
        if (clusters == null) {
            return null;
        }
        List<Eigenmode> modes = new ArrayList<>();
        for (PoleFilter.PoleCluster cluster : clusters) {
            LinearMedium medium = new LinearMedium(centre + half * cluster.place(), gradient);
            List<Eigenmode> refined = refiner.refine(medium, green, cluster.vectors());
            if (refined.isEmpty() || !refined.stream().allMatch(mode -> mode.error() < 3000 * tolerance)) {
                return null;
            }
            modes.addAll(refined);
        }
        return modes;
    }

    private List<double[]> solutions(Equations equations, Mesh mesh, ProbeSources probeSources) {
        LinearSolver solver = new LinearSolver(
                new DenseStorage().store(NystromMatrix.of(equations, mesh)), LinearSolver.ConvergenceRate.SLOW);
        return probeSources.rightSides(equations, mesh.nodes(), PoleFilter.PROBES).stream()
                .map(side -> solver.solve(side, tolerance / 100, Strategy.DIRECT)
                        .result()
                        .solution())
                .toList();
    }
}
