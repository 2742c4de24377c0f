package org.stratawave.internal.kernel.sum;

import java.util.List;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/** Sums the spectra at each of some scattered targets. */
record ScatteredTargetSum(SweepPlan plan, SortedTargets sortedTargets, FieldValues result) implements TargetSum {
    @Override
    public void add(List<UpDownPass> passes) {
        int count = plan.targets().count;
        Parallel.forRanges("", count, Math.min(32, count / 16 + 1), (from, to) -> {
            for (UpDownPass pass : passes) {
                new Worker(pass).add(from, to);
            }
        });
    }

    private final class Worker {
        private final UpDownPass pass;
        private final int size;
        private final StripBasis basis;
        private final SegmentWaves waves;
        private final Column even;
        private final Column odd;
        private final Column right;
        private final Column left;

        Worker(UpDownPass pass) {
            this.pass = pass;
            size = pass.segment.size();
            basis = plan.basis(pass.segment);
            waves = new SegmentWaves(pass.segment.xi);
            even = new Column(size);
            odd = new Column(size);
            right = new Column(size);
            left = new Column(size);
        }

        void add(int from, int to) {
            Strips strips = plan.targets();
            for (int strip = from; strip < to; strip++) {
                CauchyData field = pass.at(strip);
                if (field != null) {
                    basis.centre(strips.middle(strip), strips.radius(strip));
                    for (int k = strips.start(strip); k < strips.start(strip + 1); k++) {
                        add(field, strips.middle(strip), sortedTargets.order()[k]);
                    }
                }
            }
        }

        private void add(CauchyData field, double middle, int target) {
            DoubleDoublePoint point = sortedTargets.targets().point(target);
            basis.at((point.y() - middle) + point.yRest());
            waves.at(plan.offset(point));
            combine(field, basis.even, basis.odd);
            if (result.hasGradient()) {
                Column.multiply(right, waves.right, right, size);
                Column.multiply(left, waves.left, left, size);
                right.add(1, 0, left, 0, size);
                Vectors.add(result.value(), target, total(right));
                right.add(-2, 0, left, 0, size);
                Column.multiply(right, waves.rates, right, size);
                Vectors.add(result.dx(), target, total(right));
                combine(field, basis.evenSlope, basis.oddSlope);
            }
            Column.multiply(right, waves.right, right, size);
            right.addProducts(left, waves.left, size);
            Vectors.add(result.hasGradient() ? result.dy() : result.value(), target, total(right));
        }

        private void combine(CauchyData field, SegmentPolynomial ofEven, SegmentPolynomial ofOdd) {
            ofEven.evaluate(pass.segment, even);
            ofOdd.evaluate(pass.segment, odd);
            Column.multiply(field.rightEven(), even, right, size);
            right.addProducts(field.rightOdd(), odd, size);
            Column.multiply(field.leftEven(), even, left, size);
            left.addProducts(field.leftOdd(), odd, size);
        }
    }

    private static Complex total(Column terms) {
        return new Complex(total(terms.re()), total(terms.im()));
    }

    /** In four sums, so that none waits on another. A segment's length is a multiple of four. */
    private static double total(double[] terms) {
        double a = 0, b = 0, c = 0, d = 0;
        for (int k = 0; k < terms.length - 3; k += 4) {
            a += terms[k];
            b += terms[k + 1];
            c += terms[k + 2];
            d += terms[k + 3];
        }
        return (a + b) + (c + d);
    }
}
