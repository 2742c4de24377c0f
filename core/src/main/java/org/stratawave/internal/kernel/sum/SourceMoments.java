package org.stratawave.internal.kernel.sum;

import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;

/**
 * What the sources of a strip radiate at the nodes of one segment. Those that are side by side are first summed as
 * polynomials along the segment, so the nodes are visited once for them all. One thread uses it.
 */
final class SourceMoments {
    /** Between the middle of a group and its ends, the segment's waves may drift apart by so many radians. */
    private static final double DRIFT = 0.15;

    private final SweepPlan plan;
    private final PathSegment segment;
    private final StripBasis basis;
    private final SegmentWaves waves;
    private final double half;
    private final Column values;

    /** In the order of a {@link CauchyData}. */
    private final SegmentPolynomial[] group = {
        new SegmentPolynomial(), new SegmentPolynomial(), new SegmentPolynomial(), new SegmentPolynomial()
    };

    private final SegmentPolynomial shift = new SegmentPolynomial();
    private final SegmentPolynomial own = new SegmentPolynomial();

    SourceMoments(SweepPlan plan, PathSegment segment, StripBasis basis) {
        this.plan = plan;
        this.segment = segment;
        this.basis = basis;
        waves = new SegmentWaves(segment.xi);
        half = segment.half.abs();
        values = new Column(segment.size());
    }

    CauchyData of(int strip, ColumnLoan loan) {
        Strips strips = plan.sources();
        CauchyData sum = new CauchyData(loan);
        basis.centre(strips.middle(strip), strips.radius(strip));
        for (int from = strips.start(strip), to = from + 1; from < strips.start(strip + 1); to++) {
            if (to == strips.start(strip + 1) || (across(to) - across(from)) * half > 2 * DRIFT) {
                addGroup(from, to, strip, sum);
                from = to;
            }
        }
        return sum;
    }

    private double across(int source) {
        return plan.offset(plan.emitters()[source].position());
    }

    private void addGroup(int from, int to, int strip, CauchyData sum) {
        double centre = (across(from) + across(to - 1)) / 2, radius = across(to - 1) - centre;
        int terms = SegmentPolynomial.termsFor(half * (radius + plan.sources().radius(strip)), basis.tolerance);
        for (SegmentPolynomial each : group) {
            each.clear(terms);
        }
        for (int j = from; j < to; j++) {
            Emitter source = plan.emitters()[j];
            basis.at((source.position().y() - plan.sources().middle(strip))
                    + source.position().yRest());
            add(source, -1, across(j) - centre, group[0], group[1]);
            add(source, 1, across(j) - centre, group[2], group[3]);
        }
        waves.at(centre);
        add(group[0], waves.left, sum.rightEven());
        add(group[1], waves.left, sum.rightOdd());
        add(group[2], waves.right, sum.leftEven());
        add(group[3], waves.right, sum.leftOdd());
    }

    private void add(SegmentPolynomial amplitude, Column wave, Column sum) {
        amplitude.evaluate(segment, values);
        sum.addProducts(values, wave, segment.size());
    }

    /** The source's charge and dipole act on exp(sign·iξx) times C and S. */
    private void add(Emitter source, int sign, double x, SegmentPolynomial even, SegmentPolynomial odd) {
        Complex turn = new Complex(0, sign), rate = segment.middle.times(turn), rateStep = segment.half.times(turn);
        Complex wave = ComplexMath.exp(rate.times(x));
        Complex dipole = source.dipole().times(wave);
        Complex across = dipole.times(source.nx()), up = dipole.times(source.ny());
        Complex constant = source.charge().times(wave).plus(across.times(rate));
        Complex linear = across.times(rateStep);
        expand(rateStep.re() * x, rateStep.im() * x, even.terms);
        add(constant, linear, up, basis.even, basis.evenSlope, even);
        add(constant, linear, up, basis.odd, basis.oddSlope, odd);
    }

    /** Makes the shift exp((a + ib)u). */
    private void expand(double a, double b, int terms) {
        shift.re[0] = 1;
        int j = 1;
        for (double size = Math.abs(a) + Math.abs(b); j < terms && size > basis.tolerance; j++) {
            double inverse = 1.0 / j;
            shift.re[j] = (shift.re[j - 1] * a - shift.im[j - 1] * b) * inverse;
            shift.im[j] = (shift.re[j - 1] * b + shift.im[j - 1] * a) * inverse;
            size *= (Math.abs(a) + Math.abs(b)) / (j + 1);
        }
        shift.terms = j;
    }

    private void add(
            Complex constant,
            Complex linear,
            Complex up,
            SegmentPolynomial value,
            SegmentPolynomial slope,
            SegmentPolynomial sum) {
        own.clear(Math.min(sum.terms, value.terms + 1));
        own.add(constant.re(), constant.im(), 0, value);
        own.add(linear.re(), linear.im(), 1, value);
        own.add(up.re(), up.im(), 0, slope);
        sum.addProduct(own, shift);
    }
}
