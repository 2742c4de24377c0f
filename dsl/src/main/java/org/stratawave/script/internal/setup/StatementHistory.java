package org.stratawave.script.internal.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stratawave.Problem;

/**
 * The statements that made a setup. They may come in any order, so a misfit between them shows only when the problem is
 * used; this traces it to the statement since which it has been there.
 */
public final class StatementHistory {
    /** More statements than this come from a loop, whose latest rounds are enough. */
    private static final int MOST = 4096;

    private record GivenStatement(Setup setup, Throwable place) {}

    private final List<GivenStatement> steps = new ArrayList<>();

    /** Notes the statement that is running, and what it made. */
    public void add(Setup setup) {
        if (steps.size() == MOST) {
            steps.subList(0, MOST / 2).clear();
        }
        steps.add(new GivenStatement(setup, new Throwable()));
    }

    /** Makes a problem and checks it, with any error placed as by {@link #locating}. */
    public void check(Supplier<Problem> problem) {
        locating(() -> {
            Problem made = problem.get();
            made.check();
            return made;
        });
    }

    /** Runs work on the latest setup. If that is at fault, the error is placed at the statement that made it so, found by bisection. */
    public <T> T locating(Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException error) {
            Predicate<Setup> fails = other -> Objects.equals(error.getMessage(), fault(other));
            if (!steps.isEmpty() && fails.test(steps.get(steps.size() - 1).setup)) {
                int valid = -1, faulty = steps.size() - 1;
                while (faulty - valid > 1) {
                    int middle = (valid + faulty) / 2;
                    if (fails.test(steps.get(middle).setup)) {
                        faulty = middle;
                    } else {
                        valid = middle;
                    }
                }
                error.setStackTrace(steps.get(faulty).place.getStackTrace());
            }
            throw error;
        }
    }

    private static @Nullable String fault(Setup setup) {
        try {
            setup.geometry().check();
            return null;
        } catch (IllegalArgumentException error) {
            return error.getMessage();
        }
    }
}
