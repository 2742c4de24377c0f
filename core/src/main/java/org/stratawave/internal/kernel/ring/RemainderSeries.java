package org.stratawave.internal.kernel.ring;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.Fused;

/**
 * What a medium adds to the {@link SphericalTerm}s of one pair of heights after another, as series in the level distance. One thread uses it.
 * See "The kernel" in docs/method/revolved.md.
 */
final class RemainderSeries {
    /** The rounding of the depth solutions, relative to a free wave: for tight work, and for the rest. */
    private static final double TIGHT_NOISE = 3e-14;

    private static final double NOISE = 2e-12;

    private final HankelRule rule;
    private final List<BandState> bands = new ArrayList<>();

    /** By part, as in {@link PairSpectrum}: the coefficients on the panels, and on the disc within them. */
    private final Column[] series;

    private final Column[] onDisc = Column.zeros(4, RangePanels.DISC_ORDER);
    private final double[] place = new double[3];

    /** What is kept of one band for the target in hand. */
    private static final class BandState {
        final HankelBand band;
        final PairSpectrum spectrum;
        final DepthSolutions.DepthSample spare;
        int nodes;

        @Nullable
        TargetState target;

        BandState(HankelBand band) {
            this.band = band;
            spectrum = new PairSpectrum(band.xi);
            spare = new DepthSolutions.DepthSample(band.xi.size());
        }
    }

    private record TargetState(
            DoubleDoublePoint position,
            HankelBand.SolvedHeights solved,
            DepthSolutions.DepthReader reader,
            DepthSolutions.DepthSample[] samples) {}

    RemainderSeries(HankelRule rule) {
        this.rule = rule;
        series = Column.zeros(4, rule.panels.coefficients());
    }

    /** The length is that over which a slope at the target counts as a value. */
    void addTo(RingPair pair, List<SphericalTerm> terms, double length, AzimuthSamples samples) {
        RangePanels panels = rule.panels;
        int nearest = panels.indexOf(Math.sqrt(samples.squares[0])),
                last = panels.indexOf(Math.sqrt(samples.squares[samples.size - 1]));
        double apart = Math.abs(pair.offset().y())
                + (nearest == 0 ? 0 : panels.get(nearest).from());
        int used = findSpectra(pair, terms, apart, samples.mixed ? length : 0);
        BandState top = bands.get(used - 1);
        int beyond = panels.firstBeyondDisc(Math.sqrt(top.band.xi.square(top.nodes - 1))),
                first = Math.max(nearest, beyond);
        RangePanels.RangePanel disc = panels.discBefore(beyond);
        boolean withDisc = samples.squares[0] < disc.to() * disc.to();
        for (int part = 0; part < (samples.mixed ? 4 : 3); part++) {
            series[part].clear(panels.get(last).end());
            onDisc[part].clear(RangePanels.DISC_ORDER);
            for (BandState each : bands.subList(0, used)) {
                each.band.addSeries(each.spectrum.parts[part], each.nodes, first, last, series[part]);
                if (withDisc) {
                    each.band.addOnDisc(each.spectrum.parts[part], each.nodes, beyond, onDisc[part]);
                }
            }
        }
        for (int l = 0, number = first; l < samples.size; l++) {
            double square = samples.squares[l];
            while (number < last
                    && square > panels.get(number).to() * panels.get(number).to()) {
                number++;
            }
            boolean within = withDisc && (square < disc.to() * disc.to() || first > last);
            addSample(within ? disc : panels.get(number), within ? onDisc : series, pair, samples, l);
        }
    }

    /** Goes on through the bands until their waves have faded, or what is left of them is too small to matter. It gives how many there were. */
    private int findSpectra(RingPair pair, List<SphericalTerm> terms, double apart, double length) {
        double noise = rule.paths.equation.isTight() ? TIGHT_NOISE : NOISE;
        for (int number = 0; ; number++) {
            if (number == bands.size()) {
                bands.add(new BandState(rule.band(number)));
            }
            BandState own = bands.get(number);
            own.nodes = own.band.nodesFor(apart);
            if (own.nodes == 0) {
                return number;
            }
            findSpectrum(own, pair, terms);
            int size = own.spectrum.size;
            double allowed = rule.paths.accuracy / Math.max(1, Math.sqrt(own.band.xi.square(size - 1)) * length);
            if (own.nodes < size
                    || number + 1 >= rule.count
                    || Math.max(own.spectrum.share(size - 1), own.spectrum.share(size - 2))
                            < Math.max(allowed, noise)) {
                return number + 1;
            }
        }
    }

    private void findSpectrum(BandState own, RingPair pair, List<SphericalTerm> terms) {
        TargetState target = own.target;
        if (target == null || !target.position.equals(pair.target().position())) {
            HankelBand.SolvedHeights solved = own.band.around(pair.target().y());
            DepthSolutions.DepthReader reader = solved.reader();
            target = new TargetState(pair.target().position(), solved, reader, solved.both(pair.target(), reader));
            own.target = target;
        }
        boolean higher = pair.isTargetHigher();
        DoubleDoublePoint source = pair.source().position();
        Strata strata = rule.paths.equation.strata;
        own.spectrum.set(
                target.samples[higher ? 1 : 0],
                target.solved.at(pair.source(), higher ? -1 : 1, target.reader, own.spare),
                strata.all().get(strata.indexOf(source.y(), source.yRest())).density());
        for (SphericalTerm term : terms) {
            own.spectrum.useSquared(term.squared());
            term.subtractFrom(own.spectrum, higher);
        }
    }

    /** Sums the series and their derivatives in s = ρ², by Chebyshev's recurrence and its own. */
    private void addSample(RangePanels.RangePanel panel, Column[] parts, RingPair pair, AzimuthSamples samples, int l) {
        panel.locate(samples.squares[l], place);
        double up = pair.target().normal().y(),
                sourceUp = pair.source().normal().y(),
                x = place[0];
        double first = samples.ofTarget[l] * place[1], second = samples.ofSource[l] * place[1];
        double product = first * second,
                both = samples.ofBoth[l] * place[1] + samples.ofTarget[l] * samples.ofSource[l] * place[2];
        double[] re = parts[0].re(), im = parts[0].im(), targetRe = parts[1].re(), targetIm = parts[1].im();
        double[] sourceRe = parts[2].re(), sourceIm = parts[2].im(), bothRe = parts[3].re(), bothIm = parts[3].im();
        double value = 1, valueBefore = x, slope = 0, slopeBefore = 1, bend = 0, bendBefore = 0;
        double sumRe = 0,
                sumIm = 0,
                slopeRe = 0,
                slopeIm = 0,
                upRe = 0,
                upIm = 0,
                downRe = 0,
                downIm = 0,
                mixedRe = 0,
                mixedIm = 0;
        for (int n = panel.first(), end = panel.end(); n < end; n++) {
            sumRe += value * re[n];
            sumIm += value * im[n];
            slopeRe += slope * re[n];
            slopeIm += slope * im[n];
            upRe += value * targetRe[n];
            upIm += value * targetIm[n];
            downRe += value * sourceRe[n];
            downIm += value * sourceIm[n];
            if (samples.mixed) {
                double a = bend * product + slope * both,
                        b = slope * up * second,
                        c = slope * sourceUp * first,
                        d = value * up * sourceUp;
                mixedRe += (a * re[n] + b * targetRe[n]) + (c * sourceRe[n] + d * bothRe[n]);
                mixedIm += (a * im[n] + b * targetIm[n]) + (c * sourceIm[n] + d * bothIm[n]);
                double nextBend = Fused.of(2 * x, bend, 4 * slope - bendBefore);
                bendBefore = bend;
                bend = nextBend;
            }
            double nextSlope = Fused.of(2 * x, slope, 2 * value - slopeBefore),
                    next = Fused.of(2 * x, value, -valueBefore);
            slopeBefore = slope;
            slope = nextSlope;
            valueBefore = value;
            value = next;
        }
        samples.value.add(l, sumRe, sumIm);
        samples.atTarget.add(l, first * slopeRe + up * upRe, first * slopeIm + up * upIm);
        samples.atSource.add(l, second * slopeRe + sourceUp * downRe, second * slopeIm + sourceUp * downIm);
        samples.atBoth.add(l, mixedRe, mixedIm);
    }
}
