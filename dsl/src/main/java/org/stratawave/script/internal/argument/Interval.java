package org.stratawave.script.internal.argument;

import groovy.lang.EmptyRange;
import groovy.lang.IntRange;
import groovy.lang.NumberRange;
import groovy.lang.Range;
import java.util.Arrays;
import org.stratawave.GridAxis;
import org.stratawave.internal.description.Description;

/** Two ends in the order typed, each of which may be left out, as in {@code 0..<1}. */
public record Interval(double first, double last, Open open) {
    /** An axis stops this share of a step short of an end that is left out, which is more than it allows for rounding. */
    private static final double SHORT = 1e-5;

    /** Which ends are left out. */
    public enum Open {
        NEITHER,
        FIRST,
        LAST,
        BOTH;

        public boolean atFirst() {
            return this == FIRST || this == BOTH;
        }

        public boolean atLast() {
            return this == LAST || this == BOTH;
        }

        Description describe() {
            return Description.ofConstant(name(), "Open");
        }
    }

    public Interval(double first, double last) {
        this(first, last, Open.NEITHER);
    }

    /** Of a range of numbers. */
    static Interval of(Range<?> range) {
        double low = ((Number) range.getFrom()).doubleValue(), high = ((Number) range.getTo()).doubleValue();
        double first = range.isReverse() ? high : low, last = range.isReverse() ? low : high;
        Open open = Arrays.stream(Open.values())
                .filter(candidate -> isOpen(range, candidate))
                .findFirst()
                .orElse(Open.NEITHER);
        // A range of whole numbers has already taken a step off each open end.
        int step = range instanceof IntRange ? (range.isReverse() ? -1 : 1) : 0;
        return new Interval(open.atFirst() ? first - step : first, open.atLast() ? last + step : last, open);
    }

    private static boolean isOpen(Range<?> range, Open open) {
        if (range instanceof IntRange whole) {
            return Boolean.FALSE.equals(whole.getInclusiveLeft()) == open.atFirst()
                    && Boolean.FALSE.equals(whole.getInclusiveRight()) == open.atLast();
        } else if (range instanceof NumberRange real) {
            return real.fastEquals(twin(real, open));
        }
        return range instanceof EmptyRange<?> && open == Open.LAST;
    }

    /** Such a range has no getter for its openness, but compares it. */
    @SuppressWarnings({"unchecked", "rawtypes"}) // Groovy's own bounds are raw.
    private static <N extends Number & Comparable> NumberRange twin(NumberRange range, Open open) {
        N first = (N) (range.isReverse() ? range.getTo() : range.getFrom());
        N last = (N) (range.isReverse() ? range.getFrom() : range.getTo());
        return new NumberRange(first, last, (N) range.getStepSize(), !open.atFirst(), !open.atLast());
    }

    public double low() {
        return Math.min(first, last);
    }

    public double high() {
        return Math.max(first, last);
    }

    public double length() {
        return high() - low();
    }

    /** With each end that is not left out, if steps land on it. */
    public GridAxis axis(double step) {
        double towards = Math.copySign(step, last - first),
                from = open.atFirst() ? first + towards : first,
                to = open.atLast() ? last - SHORT * towards : last;
        if (open != Open.NEITHER && (to - from) * towards < 0) {
            throw new IllegalArgumentException("a step of " + step + " leaves no point between the range's ends");
        }
        return GridAxis.between(from, to).step(step);
    }

    /** Whether it is finite, and more than a point. */
    public boolean isProper() {
        return length() > 0 && Double.isFinite(first + last);
    }

    Description describe() {
        return Description.of("Interval")
                .with("first", first)
                .with("last", last)
                .with("open", open);
    }
}
