package org.stratawave.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.field.Incident;
import org.stratawave.internal.linear.LinearOperator;
import org.stratawave.internal.linear.LinearSolver;
import org.stratawave.internal.linear.LinearSolver.Strategy;
import org.stratawave.internal.medium.Kernel;
import org.stratawave.internal.medium.Profile;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.operator.Equations;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** Finds every Dirichlet eigenvalue of a cavity in a range, window by window, and verifies each on the wall. */
public final class ModeSearch {
    /** The square of the first zero of J₀, for the bound of Faber and Krahn on the lowest eigenvalue. */
    private static final double DISC = 5.783;

    private static final double MODES_IN_WINDOW = 4;
    private static final int MOST_MODES = 2000;
    private static final int MOST_HALVINGS = 8;

    /** A window is searched this much wider than the part of it that is kept. */
    private static final double OVERLAP = 1.1;

    private final double gradient;
    private final List<Obstacle> obstacles;
    private final Envelope box;
    private final double area;
    private final double tolerance;

    /** The scene's own energy is not used. */
    public ModeSearch(Scene scene, double tolerance) {
        Require.that(scene.hasCavity(), "modes need a cavity");
        Require.that(
                scene.obstacles().stream()
                        .allMatch(body -> body.condition() instanceof Condition.Soft
                                && body.contour().closed()),
                "modes are supported only for soft, closed boundaries");
        gradient = scene.medium().gradient();
        obstacles = scene.obstacles().stream()
                .map(body -> new Obstacle(body.contour(), new Condition.SoftDirect(), body.cavity()))
                .toList();
        box = scene.bounds();
        area = obstacles.stream()
                .mapToDouble(body ->
                        (body.cavity() ? 1 : -1) * body.contour().region().getArea())
                .sum();
        // The search cannot tell a mode from noise on a coarse mesh; corners make a fine one dear.
        boolean smooth = obstacles.stream().allMatch(body -> body.contour().periodic());
        this.tolerance = smooth ? Math.max(1e-11, Math.min(tolerance, 1e-8)) : 1e-8;
    }

    public List<Eigenmode> between(double from, double to) {
        double lowest = 0.99 * Math.PI * DISC / area - Math.max(gradient * box.getMinY(), gradient * box.getMaxY());
        double start = Math.max(from, lowest);
        if (start > to) {
            return List.of();
        }
        Require.that(
                (to - start) * area / (4 * Math.PI) < MOST_MODES,
                "the range may hold over " + MOST_MODES + " modes: narrow it");
        Outcome trial = trialSolve(to + 0.0137 * halfWidth(to));
        ModeRefiner refiner =
                new ModeRefiner(obstacles, trial.waves().mesh(), trial.waves().locator(), area);
        List<Eigenmode> modes = new ArrayList<>();
        double first = start;
        do {
            Parallel.report("finding modes", (start - first) / (to - first));
            // Too narrow a window would put a sample on top of an eigenvalue.
            double half = Math.min(halfWidth(start), Math.max(0.51 * (to - start), halfWidth(start) / 50));
            List<Eigenmode> found = null;
            for (int halvings = 0; (found = window(refiner, start + half, OVERLAP * half)) == null; halvings++) {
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

    /** A point source in the cavity has the corner singularities of the modes, so its mesh serves them too. */
    private Outcome trialSolve(double energy) {
        Scene scene = new Scene(new Profile(energy, gradient), obstacles);
        Incident source = new Incident(
                scene.medium(),
                List.of(new Incident.PointSource(Placement.defaultSource(scene), Complex.ONE)),
                List.of());
        return new Refinement().solve(scene, new Excitation(source, null), new Settings(tolerance, 0, Strategy.DIRECT));
    }

    private boolean raysSeparate(double energy) {
        return new Profile(energy, gradient).raysSeparate(box.getMinY(), box.getMaxY(), box.getDiameter());
    }

    /** By Weyl's law for the count, and short enough that no phase E·(travel time) turns far. */
    private double halfWidth(double energy) {
        Profile medium = new Profile(energy, gradient);
        double bottom = medium.squaredWavenumber(box.getMinY()), top = medium.squaredWavenumber(box.getMaxY());
        double weyl = 2 * Math.PI * MODES_IN_WINDOW / area, least = Math.min(bottom, top);
        double clear = least - Math.abs(gradient) * box.getDiameter() / 2;
        if (clear > 0 && raysSeparate(energy - 0.05 * clear)) {
            return Math.min(weyl, Math.min(0.3 * clear, 8 * Math.sqrt(least) / box.getDiameter()));
        }
        double longest = 2 * Math.sqrt(Math.max(0, Math.max(bottom, top))) / Math.abs(gradient)
                + 2 / Math.pow(medium.airyScale(), 2);
        return Math.min(weyl, 6 / longest);
    }

    /** Null if the window must be narrower. */
    private @Nullable List<Eigenmode> window(ModeRefiner refiner, double centre, double half) {
        Mesh mesh = refiner.mesh();
        boolean direct = raysSeparate(centre - half);
        Equations fixed = new Scene(new Profile(centre, gradient), obstacles).equations();
        List<PoleFilter.Cluster> clusters = PoleFilter.find(
                z -> {
                    Profile medium = new Profile(centre + half * z, gradient);
                    return inverse(new Equations(medium, kernel(medium, direct), fixed.formulations()), mesh);
                },
                mesh.nodes().size(),
                10 * tolerance);
        if (clusters == null) {
            return null;
        }
        List<Eigenmode> modes = new ArrayList<>();
        for (PoleFilter.Cluster cluster : clusters) {
            Profile medium = new Profile(centre + half * cluster.place(), gradient);
            List<Eigenmode> refined = refiner.refine(medium, kernel(medium, direct), cluster.vectors());
            if (refined.isEmpty() || !refined.stream().allMatch(mode -> mode.error() < 3000 * tolerance)) {
                return null;
            }
            modes.addAll(refined);
        }
        return modes;
    }

    private static Kernel kernel(Profile medium, boolean direct) {
        return direct ? medium.directKernel() : medium.truncatedKernel();
    }

    private static LinearOperator inverse(Equations equations, Mesh mesh) {
        LinearSolver solver = new LinearSolver(equations.matrix(mesh), true);
        return rightSide ->
                solver.solve(rightSide, 1e-13, Strategy.DIRECT).result().solution();
    }
}
