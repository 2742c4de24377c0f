package org.stratawave.internal.kernel.sum;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.value.Complex;

/**
 * One outgoing wave f at a series of heights, its stations, for many ξ. It is followed from the end at which it leaves, which is the
 * stable way. Only ratios are kept, so nothing overflows.
 */
final class RiccatiMarch {
    /** Beyond so many steps of the series, the wave's own formula is quicker. */
    private static final int MOST_STEPS = 24;

    /** By station: f′/f. */
    final Column[] slopes;

    /** By station: f at the one before, in the order of the march, over f here. */
    final Column[] ratios;

    private final List<LinearProfile.Waves> waves;
    private final StripBasis basis;
    private final int way;
    private final int size;
    private final PathSegment segment;
    private final Column value;
    private final Column slope;
    private final Column spare;

    /** The heights ascend. The march goes up (1) or down (−1), and its wave leaves the other way. */
    RiccatiMarch(
            double[] heights,
            int way,
            PathSegment segment,
            List<LinearProfile.Waves> waves,
            StripBasis basis,
            ColumnLoan loan) {
        this.waves = waves;
        this.basis = basis;
        this.way = way;
        size = waves.size();
        this.segment = segment;
        value = new Column(size);
        slope = new Column(size);
        spare = new Column(size);
        slopes = Stream.generate(loan::take).limit(heights.length).toArray(Column[]::new);
        ratios = Stream.generate(loan::take).limit(heights.length).toArray(Column[]::new);
        int first = way > 0 ? 0 : heights.length - 1;
        inClosedForm(heights[first], heights[first], first);
        for (int station = first + way; station >= 0 && station < heights.length; station += way) {
            double from = heights[station - way], to = heights[station];
            double steps = Math.ceil(Math.abs(to - from) / Math.min(basis.longestStep(from), basis.longestStep(to)));
            if (steps > MOST_STEPS) {
                inClosedForm(from, to, station);
            } else {
                bySeries(from, to, (int) steps, station);
            }
        }
    }

    private void inClosedForm(double from, double to, int station) {
        for (int m = 0; m < size; m++) {
            Jet here = waves.get(m).wave(-way, to, to), before = waves.get(m).wave(-way, to, from);
            Complex inverse = ComplexMath.inverse(here.value());
            slopes[station].set(m, here.slope().times(inverse));
            ratios[station].set(m, before.value().times(inverse));
        }
    }

    private void bySeries(double from, double to, int steps, int station) {
        Column ratio = ratios[station];
        Arrays.fill(ratio.re(), 1);
        Arrays.fill(ratio.im(), 0);
        double at = from;
        for (int step = 1; step <= steps; step++) {
            double next = step == steps ? to : from + (to - from) * step / steps;
            basis.centre(at, Math.abs(next - at));
            basis.at(next - at);
            Column before = slopes[step == 1 ? station - way : station];
            combine(basis.even, basis.odd, before, value);
            combine(basis.evenSlope, basis.oddSlope, before, slope);
            invert(value, spare.re());
            Column.multiply(slope, value, slopes[station], size);
            Column.multiply(ratio, value, ratio, size);
            at = next;
        }
    }

    private void combine(SegmentPolynomial even, SegmentPolynomial odd, Column ofOdd, Column result) {
        even.evaluate(segment, result);
        odd.evaluate(segment, spare);
        result.addProducts(spare, ofOdd, size);
    }

    /** In place, with room for the squared moduli. */
    static void invert(Column column, double[] room) {
        double[] re = column.re(), im = column.im();
        for (int k = 0; k < room.length; k++) {
            room[k] = 1 / (re[k] * re[k] + im[k] * im[k]);
        }
        column.scale(room, room.length);
        column.conjugate();
    }
}
