package org.stratawave.internal.medium;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.Anchor;
import org.stratawave.internal.special.Jet;
import org.stratawave.value.Complex;

/** A smooth part of a Green's function that is a sum of products f(target)·g(source). No near rule is applied to it. */
public interface Separable {
    /** Which point of a pair a factor belongs to. */
    enum Role {
        TARGET,
        SOURCE
    }

    /** Some terms' factors at a point, and their gradients there. */
    record Factors(Column value, Column dx, Column dy) {
        public Factors(int count) {
            this(new Column(count), new Column(count), new Column(count));
        }

        /** For a function of height times an exponential in x, which has this rate. */
        public void set(int term, Jet factor, Complex rate) {
            value.set(term, factor.value());
            dx.set(term, factor.value().times(rate));
            dy.set(term, factor.slope());
        }
    }

    /** A few dozen of the terms. */
    interface Terms {
        int count();

        void at(Anchor point, Role role, Factors result);
    }

    /** All the terms that are needed between two boxes. */
    List<? extends Terms> between(Envelope targets, Envelope sources);
}
