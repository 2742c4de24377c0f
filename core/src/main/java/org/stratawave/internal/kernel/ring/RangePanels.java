package org.stratawave.internal.kernel.ring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Chebyshev series in the level distance ρ, for a function with some greatest wavenumber that may be singular anywhere on the imaginary
 * axis. The panels are numbered upwards: those near 0 are even in log ρ, and each of those can instead be a disc that reaches 0.
 */
final class RangePanels {
    /** The logarithmic panels, each a factor e long, go down to the rounding of the longest distance. */
    static final int LEVELS = 34;

    /** A disc spans so many radians of its fastest wave, for which this order reaches rounding level. */
    static final double DISC_RADIANS = 2;

    static final int DISC_ORDER = 10;

    private static final double LOG_RADIANS = 4;
    private static final double PLAIN_RADIANS = 14;

    /** The powers of e that two derivatives of a series lose. */
    private static final double FOR_DERIVATIVES = 3.5;

    /** A panel is even in ρ², in log ρ or in ρ. */
    enum RangeSpacing {
        DISC,
        LOGARITHMIC,
        PLAIN
    }

    /** @param first where its coefficients start among those of all the panels */
    record RangePanel(double from, double to, RangeSpacing spacing, int order, int first) {
        int end() {
            return first + order;
        }

        /** At a place from −1 to 1. */
        double range(double place) {
            return switch (spacing) {
                case DISC -> to * Math.sqrt((1 + place) / 2);
                case LOGARITHMIC -> to * Math.exp((place - 1) / 2);
                case PLAIN -> from + (to - from) * (1 + place) / 2;
            };
        }

        /** Fills in the place of some ρ², and its first two derivatives in that. */
        void locate(double square, double[] place) {
            if (spacing == RangeSpacing.DISC) {
                place[1] = 2 / (to * to);
                place[0] = square * place[1] - 1;
                place[2] = 0;
            } else if (spacing == RangeSpacing.LOGARITHMIC) {
                place[0] = 1 + Math.log(square / (to * to));
                place[1] = 1 / square;
                place[2] = -place[1] * place[1];
            } else {
                double range = Math.sqrt(square);
                place[0] = (2 * range - from - to) / (to - from);
                place[1] = 1 / (range * (to - from));
                place[2] = -place[1] / (2 * square);
            }
        }
    }

    private final List<RangePanel> panels = new ArrayList<>();
    private final double[] ends;

    RangePanels(double range, double wavenumber, double accuracy) {
        double digits = FOR_DERIVATIVES - Math.log(accuracy), top = Math.min(range, LOG_RADIANS / wavenumber);
        for (int level = LEVELS - 1; level >= 0; level--) {
            double to = top * Math.exp(-level);
            add(
                    top * Math.exp(-level - 1),
                    to,
                    RangeSpacing.LOGARITHMIC,
                    order(
                            1.8,
                            eta -> digits
                                    + 0.8
                                            * wavenumber
                                            * to
                                            * Math.exp((Math.cosh(eta) - 1) / 2)
                                            * Math.min(1, Math.sinh(eta) / 2)));
        }
        for (double from = top; from < range; from = panels.get(panels.size() - 1).to) {
            double to = Math.min(range, Math.min(3 * from, from + PLAIN_RADIANS / wavenumber)),
                    half = (to - from) / 2,
                    centre = 1 + from / half;
            add(
                    from,
                    to,
                    RangeSpacing.PLAIN,
                    order(
                            Math.min(4, Math.log(centre + Math.sqrt(centre * centre - 1))),
                            eta -> digits + wavenumber * half * Math.sinh(eta)));
        }
        ends = panels.stream().mapToDouble(RangePanel::to).toArray();
    }

    /** Given the widest of Bernstein's ellipses, and the powers of e that are needed on each. */
    private static int order(double widest, DoubleUnaryOperator needed) {
        return 1
                + (int) IntStream.rangeClosed(1, 8)
                        .mapToDouble(j -> needed.applyAsDouble(widest * j / 8) / (widest * j / 8))
                        .min()
                        .orElseThrow();
    }

    private void add(double from, double to, RangeSpacing spacing, int order) {
        panels.add(new RangePanel(from, to, spacing, order, panels.isEmpty() ? 0 : coefficients()));
    }

    int coefficients() {
        return panels.get(panels.size() - 1).end();
    }

    RangePanel get(int number) {
        return panels.get(number);
    }

    /** The number of the panel that holds a distance, or of the nearest. */
    int indexOf(double range) {
        int found = Arrays.binarySearch(ends, range);
        return Math.min(ends.length - 1, found >= 0 ? found : -found - 1);
    }

    /** The last panel that starts within the disc of some wavenumber. */
    int firstBeyondDisc(double wavenumber) {
        return Math.min(LEVELS, indexOf(DISC_RADIANS / wavenumber));
    }

    /** That which ends where a panel starts. */
    RangePanel discBefore(int number) {
        return new RangePanel(
                0,
                number < panels.size() ? panels.get(number).from : ends[number - 1],
                RangeSpacing.DISC,
                DISC_ORDER,
                0);
    }
}
