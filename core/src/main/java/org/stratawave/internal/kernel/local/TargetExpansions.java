package org.stratawave.internal.kernel.local;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.stratawave.internal.kernel.Pairs;

/** The expansions that may serve one target: that round it, and those halfway to a source above or below. One thread uses it. */
public final class TargetExpansions {
    private final LocalExpansions expansions;
    private final double y;
    private final double rest;
    private final Optional<LocalEvaluator> own;

    /** By the side of the source, once they have been sought. */
    private final Map<Boolean, Optional<LocalEvaluator>> beside = new HashMap<>();

    /** For a target at the height y plus a small rest. */
    public TargetExpansions(LocalExpansions expansions, double y, double rest) {
        this.expansions = expansions;
        this.y = y;
        this.rest = rest;
        own = around(y);
    }

    private Optional<LocalEvaluator> around(double height) {
        return expansions.around(height).map(expansion -> new LocalEvaluator(expansion, y, rest));
    }

    public Optional<LocalEvaluator> serving(Pairs pairs, int pair) {
        if (own.isEmpty() || own.get().serves(pairs, pair)) {
            return own;
        }
        double radius = own.get().radius();
        return Math.max(Math.abs(pairs.dx[pair]), Math.abs(pairs.dy[pair])) > radius
                ? Optional.empty()
                : beside.computeIfAbsent(
                                pairs.dy[pair] < 0,
                                above -> around(expansions.clip(y + (above ? radius : -radius) / 2)))
                        .filter(other -> other.serves(pairs, pair));
    }
}
