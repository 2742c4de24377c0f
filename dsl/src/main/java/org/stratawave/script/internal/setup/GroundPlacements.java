package org.stratawave.script.internal.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stratawave.Problem;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.value.Point;

/** The levels of the ground that sources and bodies were placed by. A later statement may move the ground, and leave them where they are. */
public final class GroundPlacements {
    /** A loop's first few are enough. */
    private static final int MOST = 100;

    /** Asked for since the last statement. */
    private final List<Point> asked = new ArrayList<>();

    private final List<Point> used = new ArrayList<>();

    /** The level of the ground or seabed at some x, which is noted. */
    public double level(Problem landscape, double x) {
        double level = landscape.groundLevel(x);
        if (Double.isInfinite(level)) {
            throw new IllegalArgumentException(
                    "there is no ground or seabed yet: give it, and any terrain or bathymetry, first");
        } else if (asked.size() < MOST) {
            asked.add(new Point(x, level));
        }
        return level;
    }

    /** Call it after every statement. */
    public void note(Setup before, Setup after) {
        int added = after.waves().size()
                + after.bodies().size()
                - before.waves().size()
                - before.bodies().size();
        if (after.waves().isEmpty() && after.bodies().isEmpty()) {
            used.clear();
        } else if (added > 0 && used.size() < MOST) {
            used.addAll(asked);
        }
        asked.clear();
    }

    /** If the ground has moved under any of them. */
    public Optional<String> warning(Setup setup) {
        Problem landscape = used.isEmpty() ? null : setup.landscape();
        return used.stream()
                .filter(z ->
                        landscape != null && Math.abs(landscape.groundLevel(z.x()) - z.y()) > 1e-9 * Math.abs(z.y()))
                .findFirst()
                .map(z -> "a source or body was placed by the ground at " + Values.place(z.x(), z.y())
                        + ", and the ground has moved since: give the terrain or bathymetry before it");
    }
}
