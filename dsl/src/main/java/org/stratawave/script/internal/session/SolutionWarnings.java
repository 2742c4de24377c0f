package org.stratawave.script.internal.session;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.stratawave.Solution;

/**
 * The warnings and error estimates of recent solutions. Those can grow after a solve: an insertion loss solves again, and
 * each evaluation of a point source's field judges itself.
 */
final class SolutionWarnings {
    /** Enough for the solutions that a script is still comparing, and few enough to keep in memory. */
    private static final int KEPT = 16;

    private final Consumer<String> warnings;

    /** With what has been said of each. */
    private final Map<Solution, Set<String>> recent = new LinkedHashMap<>();

    SolutionWarnings(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    void add(Solution solution) {
        recent.keySet().removeIf(old -> !old.getProblem().isInSpace());
        if (recent.size() == KEPT) {
            recent.remove(recent.keySet().iterator().next());
        }
        recent.put(solution, new HashSet<>());
    }

    /** Gives the warnings that are new, and returns the worse of an error, which may be NaN, and theirs. */
    double report(double worst) {
        recent.forEach((solution, said) ->
                solution.getWarnings().stream().filter(said::add).forEach(warnings));
        return DoubleStream.concat(
                        DoubleStream.of(worst).filter(error -> !Double.isNaN(error)),
                        recent.keySet().stream().mapToDouble(Solution::getError))
                .max()
                .orElse(Double.NaN);
    }
}
