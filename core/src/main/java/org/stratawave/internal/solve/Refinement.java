package org.stratawave.internal.solve;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.estimate.ReceiverErrors;
import org.stratawave.internal.estimate.ToleranceWarnings;
import org.stratawave.internal.field.Fields;
import org.stratawave.internal.field.Unknowns;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.incident.Excitation;
import org.stratawave.internal.incident.Forcing;
import org.stratawave.internal.incident.SourcePlacement;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.material.Variation;
import org.stratawave.internal.mesh.Discretisation;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.MeshPlanner;
import org.stratawave.internal.mesh.NearOrders;
import org.stratawave.internal.mesh.PanelDivision;
import org.stratawave.internal.operator.Storage;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.scene.Scene;
import org.stratawave.internal.topology.Arrangement;
import org.stratawave.internal.volume.Interior;

/** Solves scenes, dividing panels until the error estimate meets the tolerance. It reuses its recent matrices. */
public final class Refinement {
    /** Enough to halve a panel down to rounding. */
    private static final int MOST_ROUNDS = 45;

    /** A round is idle unless it takes the error below this share of the best so far. */
    private static final double PROGRESS = 0.7;

    /** Closing in on a small feature may gain nothing for some rounds, but then it adds few nodes. */
    private static final int MOST_IDLE_ROUNDS = 8;

    private static final int FEW_NODES = 500;
    /** No noise explains an error above this, so it is worth many more nodes. */
    private static final double ROUGH = 1e-5;

    /** What resolving the data may add to twice the planned nodes: enough for a few jumps. */
    private static final int NODES_FOR_DATA = 4000;

    /** A panel's last coefficients overstate the error, so a matrix in hand is tried on data that miss by this factor. */
    private static final double WORTH_A_TRY = 100;

    private final AssemblyCache cache = new AssemblyCache();
    private final RefinedPieces inherited;

    private final Optional<SharedCompression> shared;

    private volatile @Nullable Precedent precedent;

    public Refinement() {
        this(RefinedPieces.NONE, Optional.empty());
    }

    /** Its plans start from the panels that a like problem came to, unless it can use those that a whole band shares. */
    public Refinement(RefinedPieces inherited, Optional<SharedCompression> shared) {
        this.inherited = inherited;
        this.shared = shared;
    }

    /** The last solve that planned panels, and met its tolerance. */
    public Optional<Precedent> precedent() {
        return Optional.ofNullable(precedent);
    }

    /** One solve's question. */
    private record Task(AssemblyCache.Key key, Domain domain, Excitation excitation, Settings settings) {
        Task with(Domain other) {
            return new Task(key, other, excitation, settings);
        }

        StorageChoice storages() {
            return new StorageChoice(domain, settings);
        }

        Forecast forecast() {
            return new Forecast(storages());
        }
    }

    public Outcome solve(Scene scene, Forcing forcing, Settings settings) {
        return solveEach(scene, List.of(forcing), settings.tolerance(), settings)
                .get(0);
    }

    /** They share a mesh and a matrix. Their data have a tolerance of their own. */
    public List<Outcome> solveEach(Scene scene, List<Forcing> forcings, double ofData, Settings settings) {
        Arrangement arrangement = new Arrangement(scene, settings.tolerance());
        List<Excitation> all = forcings.stream()
                .map(forcing -> SourcePlacement.excitation(arrangement, forcing, ofData))
                .toList();
        Excitation.shareSources(all);
        return all.stream()
                .map(excitation -> solve(arrangement, excitation, settings))
                .toList();
    }

    private Outcome solve(Arrangement arrangement, Excitation excitation, Settings settings) {
        arrangement.variations().forEach(Variation::requireUnchanged);
        AssemblyCache.Key key = new AssemblyCache.Key(arrangement.scene(), settings);
        Assembly known = cache.get(key);
        Task task = new Task(
                key,
                known != null ? known.domain : EntryAccuracy.first(domain(arrangement, excitation, settings), settings),
                excitation,
                settings);
        if (task.domain.pieces().isEmpty()) {
            return unscattered(task);
        } else if (settings.nodes() == 0) {
            return adapt(task, known);
        }
        task.forecast().announce(settings.nodes());
        Attempt attempt = known != null
                ? tightened(task, new Attempt(known, excitation, settings))
                : quickAttempt(task, FixedNodes.of(task.domain, settings.nodes()));
        double error = attempt.outcome().error();
        return error > ToleranceWarnings.POOR || attempt.stalled()
                ? attempt.outcome().warning(ToleranceWarnings.withFixedNodes(error, attempt.cause()))
                : attempt.outcome();
    }

    private static Domain domain(Arrangement arrangement, Excitation excitation, Settings settings) {
        Domain domain = Domain.of(arrangement, GreenAccuracy.FULL);
        Require.that(
                settings.nodes() == 0 || !arrangement.scene().isGraded(),
                "a fixed number of nodes cannot be combined with a graded region: give a tolerance");
        return domain.with(Interior.of(arrangement, settings.tolerance())
                .map(interior -> interior.towards(InteriorSolve.sources(domain, excitation))));
    }

    /** With the hybrid storage where that serves. It fails at a sharp resonance. */
    private Attempt quickAttempt(Task task, Discretisation rule) {
        return task.storages()
                .hybrid(task.storages().unknowns(rule))
                .filter(storage -> !(rule instanceof Mesh))
                .map(storage -> attempt(task, rule, storage))
                .filter(attempt -> attempt.outcome().error() <= ToleranceWarnings.POOR && !attempt.stalled())
                .orElseGet(() -> attempt(task, rule));
    }

    /** Plain walls or a profile, and nothing else. */
    private static Outcome unscattered(Task task) {
        Mesh none = task.domain.plan(task.settings.tolerance());
        Fields fields = new Unknowns(task.domain.equations(), none, new double[0])
                .fields(task.domain, task.domain.locator(none), task.excitation);
        // Relative to the field at each range.
        double error = Math.max(
                task.domain.rounding(none),
                task.domain.isSpectral() ? 10 * fields.incident().accuracy().level : 0);
        return new Outcome(fields, 0, error, 0, ReceiverErrors.even(0), 0, true, false, List.of());
    }

    /** Solves a domain that no scene stands for, and keeps nothing. */
    public static Outcome once(Scene scene, Domain domain, Excitation excitation, Settings settings) {
        return new Refinement()
                .adapt(
                        new Task(new AssemblyCache.Key(scene, settings.withNodes(0)), domain, excitation, settings),
                        null);
    }

    private Outcome adapt(Task first, @Nullable Assembly known) {
        Task task = first;
        double tolerance = task.settings.tolerance(), enough = Math.max(tolerance, task.settings.accepted());
        Attempt attempt = firstAttempt(task, known), best = attempt;
        Discretisation planned = attempt.rule();

        String cause = null;
        for (int round = 0, idle = 0; best.outcome().error() > enough && round < MOST_ROUNDS; round++) {
            Domain next = EntryAccuracy.next(task.domain, attempt, tolerance);
            Optional<Interior> elements = attempt.finerElements();
            Task tighter = task.with(elements.isPresent() ? next.with(elements) : next);
            Mesh finer = attempt.finer().with(NearOrders.of(tighter.domain.accuracy()));
            // Dividing panels does not help against noise, and soon doubles the mesh.
            int spare = best.outcome().error() > ROUGH ? NODES_FOR_DATA : FEW_NODES;
            boolean futile = idle >= MOST_IDLE_ROUNDS
                    || (idle > 0 && finer.nodes().size() > 2 * best.outcome().nodes() + spare);
            if (futile
                    || (finer.nodes().size() == attempt.outcome().nodes()
                            && tighter.domain.accuracy() == task.domain.accuracy()
                            && tighter.domain.interior().equals(task.domain.interior()))
                    || (idle > 1 && elements.isPresent())) {
                break;
            } else if (elements.isPresent() && elements.get().bytes() > Memory.budget()) {
                cause = "the " + elements.get().elements() + " triangles needed next do not fit in the Java heap";
                break;
            } else if (task.storages().leastBytes(task.storages().unknowns(finer)) > Memory.budget()) {
                cause = "the " + finer.nodes().size() + " nodes needed next do not fit in the Java heap";
                break;
            }
            task = tighter;
            attempt = attempt.accuracy() > 0
                    ? tightened(
                            task,
                            attempt(
                                    task,
                                    finer,
                                    Math.min(attempt.accuracy(), task.storages().firstAccuracy(finer))))
                    : attempt(task, finer);
            idle = attempt.outcome().error() < PROGRESS * best.outcome().error() ? 0 : idle + 1;
            best = attempt.outcome().error() < best.outcome().error() ? attempt : best;
        }
        if (attempt.outcome().nodes() > best.outcome().nodes()) {
            // Or the next solve would start from the needlessly fine mesh, and divide it further.
            cache.makeRoom(task.key, 0);
        }
        if (known == null && planned instanceof Mesh mesh && best.outcome().error() <= enough) {
            precedent = new Precedent(
                    first.domain,
                    first.settings,
                    first.excitation.sources(),
                    RefinedPieces.between(mesh, best.rule().panels()));
        }
        return best.outcome().error() <= enough
                ? best.outcome()
                : best.outcome()
                        .warning(ToleranceWarnings.of(
                                tolerance, best.outcome().error(), cause != null ? cause : best.cause()));
    }

    /** On the known assembly if that resolves the data; otherwise on a fresh plan, divided until it does. */
    private Attempt firstAttempt(Task task, @Nullable Assembly known) {
        double tolerance = task.settings.tolerance();
        if (known != null && resolvingData(known.mesh, task, WORTH_A_TRY).panels.size() == known.mesh.panels.size()) {
            Attempt again = tightened(task, new Attempt(known, task.excitation, task.settings));
            if (known.rule instanceof Mesh || again.outcome().error() <= tolerance) {
                return again;
            }
        }
        Optional<Attempt> ofBand = shared.flatMap(band -> band.meshFor(task.domain, task.settings)
                .map(mesh -> tightened(task, attempt(task, mesh, band.storage(task.storages())))));
        if (ofBand.isPresent()) {
            return ofBand.get();
        }
        task.forecast().requireRoom();
        Mesh plan = inherited.applyTo(task.domain.plan(tolerance));
        task.forecast().announce(task.storages().unknowns(plan));
        // Sources alone ask for no more than grading, and their field is dear where it is an integral.
        boolean graded = task.domain.isSpectral() && task.excitation.isOfSourcesAlone();
        Mesh mesh =
                graded ? PanelDivision.towardsSources(plan, task.excitation.sources()) : resolvingData(plan, task, 1);
        Discretisation even = known == null ? EvenNodes.instead(task.domain, mesh, tolerance) : null;
        if (even != null) {
            Attempt attempt = quickAttempt(task, even);
            if (attempt.outcome().error() <= tolerance) {
                return attempt;
            }
        }
        return attempt(task, graded ? resolvingData(plan, task, 1) : mesh);
    }

    private static Mesh resolvingData(Mesh mesh, Task task, double slack) {
        Equations equations = task.domain.equations();
        Mesh graded = PanelDivision.towardsSources(mesh, task.excitation.sources());
        // The last coefficients of noise are several times its size.
        double floor = 10 * Math.max(task.domain.rounding(mesh), task.excitation.noise(graded, equations));
        return PanelDivision.resolving(
                graded,
                sites -> task.excitation.atNodes(sites, equations).bySite(sites, equations),
                Math.max(
                        Math.max(slack * task.settings.tolerance(), MeshPlanner.tail(task.settings.tolerance())),
                        floor),
                2 * graded.nodes().size() + NODES_FOR_DATA);
    }

    private Attempt attempt(Task task, Discretisation rule) {
        return tightened(task, attempt(task, rule, task.storages().firstAccuracy(rule)));
    }

    /** Solves again on the same nodes while a compression loses too much. */
    private Attempt tightened(Task task, Attempt attempt) {
        double accuracy = task.storages().nextAccuracy(attempt);
        return accuracy < attempt.accuracy() ? tightened(task, attempt(task, attempt.rule(), accuracy)) : attempt;
    }

    private Attempt attempt(Task task, Discretisation rule, double accuracy) {
        double unknowns = task.storages().unknowns(rule);
        task.forecast().requireRoom(unknowns);
        return attempt(task, rule, task.storages().of(unknowns, accuracy));
    }

    private Attempt attempt(Task task, Discretisation rule, Storage storage) {
        double bytes = Assembly.mostBytes(task.domain, storage, task.storages().unknowns(rule));
        return Memory.holding(bytes, () -> {
            cache.makeRoom(task.key, bytes);
            Assembly assembly = new Assembly(task.domain, rule, storage);
            cache.put(task.key, assembly);
            return new Attempt(assembly, task.excitation, task.settings);
        });
    }

    Description describe() {
        return Description.of("Refinement").with("cache", cache);
    }
}
