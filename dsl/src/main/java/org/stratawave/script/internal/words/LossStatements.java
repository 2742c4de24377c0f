package org.stratawave.script.internal.words;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Grid;
import org.stratawave.script.internal.output.Loss;
import org.stratawave.script.internal.output.LossGrid;
import org.stratawave.script.internal.output.ReferenceDistance;
import org.stratawave.script.internal.session.Session;
import org.stratawave.value.Complex;

/** The words that give decibels: a number at a point, a list at several, and {@link LossGrid} on a grid. */
public final class LossStatements {
    private LossStatements() {}

    public static Object transmission(Session session, List<@Nullable Object> at) {
        EvaluationPoints places = EvaluationPoints.of("transmissionLoss", at);
        ReferenceDistance reference =
                ReferenceDistance.of(places.options(), session.setup.medium().units(), session.problem());
        return of(session, Loss.transmission(places.section().cut(session.total()), reference), places);
    }

    public static Object insertion(Session session, List<@Nullable Object> at) {
        EvaluationPoints places = EvaluationPoints.of("insertionLoss", at);
        return of(session, Loss.insertion(session.solution(), places.section()), places);
    }

    private static List<Complex> listed(Object values) {
        return values instanceof List<?> list
                ? list.stream().map(Complex.class::cast).toList()
                : List.of((Complex) values);
    }

    private static Object of(Session session, Loss loss, EvaluationPoints places) {
        Grid grid = places.grid();
        if (grid != null) {
            return loss.on(session, grid);
        }
        Object open = loss.against() == null ? null : places.in(loss.against()),
                field = session.checked(loss.field(), places.in(loss.field()));
        loss.warnOfNoise(session, listed(field), open == null ? null : listed(open), 0);
        if (field instanceof List<?> values) {
            return IntStream.range(0, values.size())
                    .mapToObj(i -> loss.decibels(
                            (Complex) values.get(i), open instanceof List<?> list ? (Complex) list.get(i) : null))
                    .collect(Collectors.toCollection(ArrayList::new));
        }
        return loss.decibels((Complex) field, (Complex) open);
    }
}
