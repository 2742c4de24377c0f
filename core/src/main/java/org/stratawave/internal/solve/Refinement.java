package org.stratawave.internal.solve;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.linear.LinearSolver.Strategy;
import org.stratawave.internal.mesh.Discretisation;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.Planner;
import org.stratawave.internal.operator.Equations;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Require;

/** Solves scenes, dividing panels until the error estimate meets the tolerance. It reuses its recent matrices. */
public final class Refinement {
    /** With a fixed node count, an estimate above this is worth a warning. */
    private static final double POOR = 1e-3;

    private static final int MOST_ROUNDS = 30;
    private static final int MOST_IDLE_ROUNDS = 6;

    private final AssemblyCache cache = new AssemblyCache();

    public Outcome solve(Scene scene, Excitation excitation, Settings settings) {
        AssemblyCache.Key key = new AssemblyCache.Key(scene, settings.tolerance(), settings.nodes());
        if (settings.nodes() == 0) {
            return adapt(key, excitation, settings);
        }
        requireMemory(settings.nodes(), settings);
        Attempt attempt =
                attempt(key, cache.get(key), () -> FixedNodes.of(scene, settings.nodes()), excitation, settings);
        double error = attempt.outcome().error();
        return error > POOR || attempt.stalled()
                ? attempt.outcome().warning("the error is about " + Require.level(error) + ": " + attempt.cause())
                : attempt.outcome();
    }

    private Outcome adapt(AssemblyCache.Key key, Excitation excitation, Settings settings) {
        Attempt attempt = firstAttempt(key, excitation, settings), best = attempt;
        String cause = null;
        for (int round = 0, idle = 0; best.outcome().error() > settings.tolerance() && round < MOST_ROUNDS; round++) {
            Mesh mesh = attempt.outcome().waves().mesh(), finer = mesh.refined(attempt.excess());
            // Dividing panels does not help against noise, and soon doubles the mesh.
            boolean futile = idle >= MOST_IDLE_ROUNDS
                    || (idle > 0 && finer.nodes().size() > 2 * best.outcome().nodes());
            if (futile || finer.panels.size() == mesh.panels.size()) {
                break;
            } else if (bytes(key.scene().unknowns(finer.bodyStarts()), settings) > Memory.budget()) {
                cause = "the " + finer.nodes().size() + " nodes needed next do not fit in the Java heap";
                break;
            }
            attempt = attempt(key, null, () -> finer, excitation, settings);
            idle = attempt.outcome().error() < 0.7 * best.outcome().error() ? 0 : idle + 1;
            best = attempt.outcome().error() < best.outcome().error() ? attempt : best;
        }
        if (attempt.outcome().nodes() > best.outcome().nodes()) {
            // Or the next solve would start from the needlessly fine mesh, and divide it further.
            cache.makeRoom(key, 0);
        }
        return best.outcome().error() <= settings.tolerance()
                ? best.outcome()
                : best.outcome()
                        .warning("the tolerance " + Require.level(settings.tolerance()) + " was not reached, only "
                                + Require.level(best.outcome().error()) + ": "
                                + (cause != null ? cause : best.cause()));
    }

    /** On the cached assembly if that resolves the data; otherwise on a fresh plan, divided until it does. */
    private Attempt firstAttempt(AssemblyCache.Key key, Excitation excitation, Settings settings) {
        Scene scene = key.scene();
        Assembly known = cache.get(key);
        if (known != null
                && resolve(known.mesh, scene, excitation, settings).panels.size() > known.mesh.panels.size()) {
            known = null;
        }
        return attempt(
                key,
                known,
                () -> {
                    requireMemory(scene.fewestUnknowns(), settings);
                    return resolve(scene.plan(settings.tolerance()), scene, excitation, settings);
                },
                excitation,
                settings);
    }

    private static Mesh resolve(Mesh mesh, Scene scene, Excitation excitation, Settings settings) {
        Equations equations = scene.equations();
        double tolerance = Math.max(settings.tolerance(), 10 * scene.rounding());
        return Planner.resolve(
                mesh,
                sites -> excitation.profile(sites, equations),
                tolerance,
                2 * mesh.nodes().size() + 4000);
    }

    private Attempt attempt(
            AssemblyCache.Key key,
            @Nullable Assembly known,
            Supplier<Discretisation> plan,
            Excitation excitation,
            Settings settings) {
        if (known != null) {
            return Attempt.on(known, excitation, settings);
        }
        Discretisation rule = plan.get();
        double unknowns = key.scene().unknowns(rule.bodyStarts());
        requireMemory(unknowns, settings);
        return Memory.holding(Assembly.bytes(unknowns, true), () -> {
            cache.makeRoom(key, Assembly.bytes(unknowns, true));
            Assembly assembly = new Assembly(key.scene(), rule);
            cache.put(key, assembly);
            return Attempt.on(assembly, excitation, settings);
        });
    }

    private static double bytes(double unknowns, Settings settings) {
        return Assembly.bytes(unknowns, settings.strategy() == Strategy.DIRECT);
    }

    static void requireMemory(double unknowns, Settings settings) {
        Memory.require(
                bytes(unknowns, settings),
                "a problem with " + Math.round(unknowns) + " or more unknowns",
                settings.nodes() > 0
                        ? "use fewer nodes"
                        : "lower the energy, shrink the bodies or loosen the tolerance");
    }
}
