package org.stratawave.internal.kernel;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.numerics.algebra.Column;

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
    }

    /** A few hundred of the terms. */
    interface Terms {
        int count();

        /** It is quickest if the points' heights are in order. */
        Factoring factoring(Role role);
    }

    /** One thread uses it. */
    interface Factoring {
        void at(DoubleDoublePoint point, Factors result);
    }

    /** All the terms that are needed between two boxes. */
    List<? extends Terms> between(Envelope targets, Envelope sources);
}
