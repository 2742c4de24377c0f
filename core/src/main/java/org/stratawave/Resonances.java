package org.stratawave;

import java.util.AbstractList;
import java.util.List;

/** What a {@link ResonanceAnalysis} found, ascending. A multiple one is listed as often as it has fields. Read {@link #getWarnings} before trusting it. */
public final class Resonances extends AbstractList<Resonance> {
    private final List<Resonance> found;
    private final double leastQ;
    private final List<String> warnings;

    Resonances(List<Resonance> found, double leastQ, List<String> warnings) {
        this.found = found;
        this.leastQ = leastQ;
        this.warnings = List.copyOf(warnings);
    }

    /** {@return the Q above which it holds every resonance} */
    public double getLeastQ() {
        return leastQ;
    }

    /** {@return why some may be missing} */
    public List<String> getWarnings() {
        return warnings;
    }

    @Override
    public Resonance get(int index) {
        return found.get(index);
    }

    @Override
    public int size() {
        return found.size();
    }
}
