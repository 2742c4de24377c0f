package org.stratawave.script.internal.setup;

import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.internal.constitutive.MaterialLaw;

/** The bodies so far, which are known to fit. Adding one neither copies the others nor checks them again. */
public final class Bodies extends AbstractList<Setup.Placed> {
    static final Bodies NONE = new Bodies(null, Problem.of(Medium.of(1, 0)));

    private record Link(@Nullable Link before, Setup.Placed body) {}

    private final @Nullable Link last;

    /** The same bodies, with stand-ins for the conditions that wait for the medium. */
    private final Problem checked;

    private volatile @Nullable List<Setup.Placed> listed;

    private Bodies(@Nullable Link last, Problem checked) {
        this.last = last;
        this.checked = checked;
    }

    /** A new cavity replaces the old one. A body that does not fit is refused here, at the line that adds it. */
    Bodies plus(Setup.Placed body) {
        Link before = last;
        if (body.cavity()) {
            before = null;
            for (Setup.Placed other : this) {
                before = other.cavity() ? before : new Link(before, other);
            }
        }
        return new Bodies(new Link(before, body), body.addTo(checked, MaterialLaw::placeholder));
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
        return checked.getBodies().size();
    }
}
