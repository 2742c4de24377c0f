package org.stratawave;

import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Require;

/**
 * Equally spaced values along one side of a {@link Grid}. They start at the first and step towards the last, which is included if a step lands on it.
 */
public final class GridAxis {
    final double first;
    final double last;

    /** Zero until it is given. */
    final double step;

    private GridAxis(double first, double last, double step) {
        this.first = first;
        this.last = last;
        this.step = step;
    }

    /** {@return the axis between two values, which may descend} It still needs a {@link #step} or a {@link #count}. */
    public static GridAxis between(double first, double last) {
        Require.finite(last - first, "each end of a range");
        return new GridAxis(first, last, 0);
    }

    /** {@return this axis with a distance between its values} */
    public GridAxis step(double distance) {
        return new GridAxis(first, last, Require.positive(distance, "the step"));
    }

    /** {@return this axis with so many values, both its ends among them} */
    public GridAxis count(int values) {
        Require.that(
                values >= 2 && first != last,
                "an axis with a count needs two values or more, and two ends that differ");
        return step(Math.abs(last - first) / (values - 1));
    }

    /** The margin keeps an end that rounding would drop. */
    double size() {
        Require.that(step > 0, "an axis needs a step or a count");
        return Math.floor(Math.abs(last - first) / step + 1e-6) + 1;
    }

    double signedStep() {
        return Math.copySign(step, last - first);
    }

    @Override
    public String toString() {
        return "axis from " + first + " to " + last + (step > 0 ? " in steps of " + step : "");
    }

    Description describe() {
        return Description.of("GridAxis")
                .with("first", first)
                .with("last", last)
                .with("step", step);
    }
}
