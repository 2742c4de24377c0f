package org.stratawave.example;

import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.Shape;
import org.stratawave.Solution;
import org.stratawave.value.Complex;

/** The manual's Java example. */
public final class Star {
    private Star() {}

    public static Complex scattered() {
        Solution solution = Problem.of(Medium.of(20))
                .obstacle(Shape.polar(t -> 9 + 2 * Math.sin(5 * t)))
                .source(-20, -10)
                .solve();
        Complex u = solution.getScattered().at(12, 0);
        return u;
    }
}
