package org.stratawave.script.internal.setup;

import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.internal.constitutive.MaterialLaw;

/** The bodies so far. Adding one does not copy the others, for a script may add many thousands and each setup is kept. */
public final class Bodies extends AbstractList<Setup.Placed> {
    static final Bodies NONE = new Bodies(null);

    private static final Problem EMPTY = Problem.of(Medium.of(1, 0));

    private record Link(@Nullable Link before, Setup.Placed body, int count) {
        Link(@Nullable Link before, Setup.Placed body) {
            this(before, body, before == null ? 1 : before.count + 1);
        }
    }

    private final @Nullable Link last;

    private volatile @Nullable List<Setup.Placed> listed;

    private Bodies(@Nullable Link last) {
        this.last = last;
    }

    /** A new cavity replaces the old one. Materials that do not suit the shape are refused here, at the line that adds it. */
    Bodies plus(Setup.Placed body) {
        body.addTo(EMPTY, MaterialLaw::placeholder);
        return new Bodies(new Link(body.cavity() ? linked(Setup.Placed::cavity) : last, body));
    }

    Bodies without(String name) {
        return new Bodies(linked(body -> body.name().equals(Optional.of(name))));
    }

    private @Nullable Link linked(Predicate<Setup.Placed> dropped) {
        Link kept = null;
        for (Setup.Placed body : this) {
            kept = dropped.test(body) ? kept : new Link(kept, body);
        }
        return kept;
    }

    public List<String> names() {
        return stream().flatMap(body -> body.name().stream()).distinct().toList();
    }

    @Override
    public Setup.Placed get(int number) {
        List<Setup.Placed> all = listed;
        if (all == null) {
            Setup.Placed[] bodies = new Setup.Placed[size()];
            int next = bodies.length;
            for (Link link = last; link != null; link = link.before) {
                bodies[--next] = link.body;
            }
            all = List.of(bodies);
            listed = all;
        }
        return all.get(number);
    }

    @Override
    public int size() {
        return last == null ? 0 : last.count;
    }
}
