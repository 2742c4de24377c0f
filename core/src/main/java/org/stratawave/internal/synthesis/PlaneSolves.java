package org.stratawave.internal.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.solve.Precedent;
import org.stratawave.internal.solve.RefinedPieces;
import org.stratawave.internal.solve.Refinement;
import org.stratawave.internal.solve.SharedCompression;

/**
 * Runs the plane solves of one sum, over any parameter: the wavenumber along z, or the frequency. The first runs alone on all
 * threads. The others start from the panels that it came to, and run side by side, each on one thread, which wastes least. No
 * matrix outlives its solve.
 */
public final class PlaneSolves {
    /** Skeletons that serve so many frequencies, spread over a band, serve all of it. */
    private static final int SPANNING = 3;

    /** By the first solve, once it has run. */
    private @Nullable RefinedPieces refined;

    /** So many of the first solves are kept, since they hold their media's tables. */
    private final int kept;

    private final List<Precedent> spanning = new ArrayList<>();

    private int solved;
    private Optional<SharedCompression> shared = Optional.empty();

    /** The tolerance that it was made for. */
    private double sharedTolerance = Double.POSITIVE_INFINITY;

    /** The work for one term, which may come on any thread. */
    @FunctionalInterface
    public interface PlaneTask<T> {
        T solve(int index, Refinement refinement);
    }

    public PlaneSolves() {
        this(0);
    }

    private PlaneSolves(int kept) {
        this.kept = kept;
    }

    /** Solves whose first few are at the two ends of a band and in its middle, so that the others can {@link #share}. */
    public static PlaneSolves overBand() {
        return new PlaneSolves(SPANNING);
    }

    /** The results of so many terms, in order. One thread at a time calls this. */
    public <T> List<T> run(int count, PlaneTask<T> term) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        List<Optional<Precedent>> precedents = new ArrayList<>(Collections.nCopies(count, Optional.empty()));
        IntConsumer solve = k -> {
            Refinement own = new Refinement(Objects.requireNonNullElse(refined, RefinedPieces.NONE), shared);
            results.set(k, term.solve(k, own));
            precedents.set(k, solved + k < Math.max(1, kept) ? own.precedent() : Optional.empty());
        };
        int alone = refined == null ? Math.min(1, count) : 0;
        if (alone > 0) {
            solve.accept(0);
            refined = precedents.get(0).map(Precedent::refined).orElse(RefinedPieces.NONE);
        }
        Parallel.forEach("", count - alone, k -> solve.accept(alone + k));
        precedents.stream().flatMap(Optional::stream).limit(kept).forEach(spanning::add);
        shared = shared.filter(band -> !band.isFailing());
        solved += count;
        return results;
    }

    /** Lets the solves to come share their panels and skeletons, for some tolerance. */
    public void share(double tolerance) {
        if (spanning.size() == SPANNING && tolerance != sharedTolerance) {
            sharedTolerance = tolerance;
            spanning.sort(Comparator.comparingDouble(each -> -each.radians()));
            shared = SharedCompression.of(spanning, spanning.get(0).settings().withTolerance(tolerance));
        }
    }
}
