package org.stratawave.script.internal.words;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stratawave.Grid;
import org.stratawave.script.internal.output.Averaging;
import org.stratawave.script.internal.output.Loss;
import org.stratawave.script.internal.output.LossGrid;
import org.stratawave.script.internal.output.ReferenceDistance;
import org.stratawave.script.internal.session.Session;

/** The words that give decibels: a number at a point, a list at several, and {@link LossGrid} on a grid. */
public final class LossStatements {
    private LossStatements() {}

    public static Object transmission(Session session, List<@Nullable Object> at) {
        EvaluationPoints places = EvaluationPoints.of("transmissionLoss", at);
        ReferenceDistance reference =
                ReferenceDistance.of(places.options(), session.setup.medium().units(), session.problem());
        Averaging averaging = Averaging.of(places.options());
        return of(
                session, Loss.transmission(averaging.applyTo(places.plane().cut(session.total())), reference), places);
    }

    public static Object insertion(Session session, List<@Nullable Object> at) {
        EvaluationPoints places = EvaluationPoints.of("insertionLoss", at);
        List<String> without = Loss.without(places.options(), session::problem);
        return of(session, Loss.insertion(session.solution(), places.plane(), without), places);
    }

    private static Object of(Session session, Loss loss, EvaluationPoints places) {
        Grid grid = places.grid();
        if (grid != null) {
            return loss.on(session, grid);
        }
        places.warnIfBeyondWalls(session, loss.field());
        EvaluationPoints.GivenPoints given = places.points();
        return given.shaped(loss.decibels(session, given.places()));
    }
}
