package org.stratawave.script.internal.words;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Grid;
import org.stratawave.script.internal.output.Loss;
import org.stratawave.script.internal.session.Session;
import org.stratawave.value.Complex;

/** The words that give decibels: a number at a point, a list at several, and {@link Levels} on a grid. */
public final class Losses {
    private Losses() {}

    public static Object transmission(Session session, List<@Nullable Object> at) {
        return of(session, Loss.transmission(session.total()), at);
    }

    public static Object insertion(Session session, List<@Nullable Object> at) {
        return of(session, Loss.insertion(session, session.solution()), at);
    }

    private static Object of(Session session, Loss loss, List<@Nullable Object> at) {
        if (at.size() == 1 && at.get(0) instanceof Grid grid) {
            return loss.on(session, grid);
        }
        Object field = Places.evaluate(session, loss.field(), at),
                open = loss.against() == null ? null : Places.evaluate(loss.against(), at);
        if (field instanceof List<?> values) {
            return IntStream.range(0, values.size())
                    .mapToObj(i -> loss.decibels(
                            (Complex) values.get(i), open instanceof List<?> list ? (Complex) list.get(i) : null))
                    .collect(Collectors.toCollection(ArrayList::new));
        }
        return loss.decibels((Complex) field, (Complex) open);
    }
}
