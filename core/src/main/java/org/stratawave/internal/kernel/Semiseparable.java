package org.stratawave.internal.kernel;

import java.util.List;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;

/**
 * A part of a Green's function that is one sum of products where the target is above the source or level with it, and
 * another where it is below. It is not smooth, so near rules take the whole function.
 */
public interface Semiseparable {
    /** G less this part. */
    Green rest();

    /** Points whose heights differ by no more than this have factors that can share a scale. */
    double span();

    /** All the terms that are needed between two boxes. Each group is made when it is asked for. */
    List<Supplier<OrderedTerms>> between(Envelope targets, Envelope sources);

    /** A few hundred of the terms. */
    interface OrderedTerms {
        int MOST = 192;

        int count();

        /** For points that are above (1) or below (−1) their partners. It is quickest if their heights are in order. */
        OrderedFactoring factoring(Separable.Role role, int side);

        /** What a sum of exponents stands for. */
        double power(int exponent);
    }

    /** One thread uses it. */
    interface OrderedFactoring {
        /** Fills in the factors, and gives their exponents. */
        int[] at(DoubleDoublePoint point, Separable.Factors result);
    }
}
