package org.stratawave.internal.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.solve.Refinement;

/**
 * Runs the plane solves of one sum, over any parameter: the wavenumber along z, or the frequency. The first runs alone on all
 * threads. The others start from the panels that it came to, and run side by side, each on one thread, which wastes least. No
 * matrix outlives its solve.
 */
public final class PlaneSolves {
    private @Nullable Refinement first;

    /** The work for one term, which may come on any thread. */
    @FunctionalInterface
    public interface PlaneTask<T> {
        T solve(int index, Refinement refinement);
    }

    /** The results of so many terms, in order. One thread at a time calls this. */
    public <T> List<T> run(int count, PlaneTask<T> term) {
        List<T> results = new ArrayList<>();
        if (first == null && count > 0) {
            Refinement own = new Refinement();
            results.add(term.solve(0, own));
            first = own.follower();
        }
        Refinement pilot = Objects.requireNonNullElseGet(first, Refinement::new);
        Map<Integer, T> rest = new ConcurrentSkipListMap<>();
        int done = results.size();
        Parallel.forEach("", count - done, k -> rest.put(k, term.solve(done + k, pilot.sibling())));
        results.addAll(rest.values());
        return results;
    }
}
