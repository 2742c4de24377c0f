package org.stratawave.internal.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.solve.RefinedPieces;
import org.stratawave.internal.solve.Refinement;

/**
 * Runs the plane solves of one sum, over any parameter: the wavenumber along z, or the frequency. The first runs alone on all
 * threads. The others start from the panels that it came to, and run side by side, each on one thread, which wastes least. No
 * matrix outlives its solve.
 */
public final class PlaneSolves {
    /** By the first solve, once it has run. */
    private @Nullable RefinedPieces refined;

    /** The work for one term, which may come on any thread. */
    @FunctionalInterface
    public interface PlaneTask<T> {
        T solve(int index, Refinement refinement);
    }

    /** The results of so many terms, in order. One thread at a time calls this. */
    public <T> List<T> run(int count, PlaneTask<T> term) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        int alone = refined == null ? Math.min(1, count) : 0;
        if (alone > 0) {
            Refinement first = new Refinement();
            results.set(0, term.solve(0, first));
            refined = first.refined();
        }
        Parallel.forEach(
                "",
                count - alone,
                k -> results.set(alone + k, term.solve(alone + k, new Refinement(Objects.requireNonNull(refined)))));
        return results;
    }
}
