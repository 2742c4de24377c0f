package org.stratawave.internal.kernel.ring;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Exponentials;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * The wave exp(ikR)/4πR of a source or of its image, as part of a Green's function. It has a closed form in space and in the horizontal
 * wavenumber, and carries the singularity. See "The kernel" in docs/method/revolved.md.
 *
 * @param rise the target's height above the source or the image
 * @param parity the derivative of that in the source's height: −1 for the source itself, and 1 for an image
 * @param change how the true k² differs from this wave's
 */
record SphericalTerm(Complex strength, double rise, int parity, Complex squared, FirstOrder change) {
    /** Within so many radians, the wave less Laplace's is summed as a series. */
    private static final double SERIES_WITHIN = 0.3;

    /** (n − 1)/n!, for n from 2 on. */
    private static final double[] SERIES = IntStream.range(2, 15)
            .mapToDouble(n -> (n - 1) / CombinatoricsUtils.factorialDouble(n))
            .toArray();

    /** What the mean of k² at the two points has more, and the derivatives of that mean in the target's height and the source's. */
    record FirstOrder(Complex excess, Complex atTarget, Complex atSource) {
        static final FirstOrder NONE = new FirstOrder(Complex.ZERO, Complex.ZERO, Complex.ZERO);

        boolean isNone() {
            return KernelMix.isZero(excess) && KernelMix.isZero(atTarget) && KernelMix.isZero(atSource);
        }
    }

    void addTo(RingPair pair, AzimuthSamples samples) {
        Complex rate = ComplexMath.sqrt(squared.unaryMinus()).unaryMinus();
        double[] distances = samples.spare[0], cos = samples.spare[1], sin = samples.spare[2], work = samples.spare[3];
        int size = samples.size;
        for (int l = 0; l < size; l++) {
            distances[l] = Math.sqrt(samples.squares[l] + rise * rise);
            work[l] = rate.im() * Turns.PER_RADIAN * distances[l];
        }
        Turns.toCosSin(work, cos, sin, size);
        if (rate.re() != 0) {
            for (int l = 0; l < size; l++) {
                work[l] = rate.re() * distances[l];
            }
            Exponentials.of(work, samples.spare[4], samples.spare[5], size);
            new Column(cos, sin).scale(samples.spare[5], size);
        }
        addWave(pair, rate, samples);
        if (!change.isNone()) {
            addChange(pair, rate, samples);
        }
    }

    /** The kernels follow from the wave's first two derivatives in R². The rate is ik. */
    private void addWave(RingPair pair, Complex rate, AzimuthSamples samples) {
        double up = 2 * pair.target().normal().y(),
                sourceUp = 2 * parity * pair.source().normal().y();
        double a = strength.re() / (4 * Math.PI), b = strength.im() / (4 * Math.PI);
        double near = SERIES_WITHIN / ComplexMath.modulus(rate);
        for (int l = 0; l < samples.size; l++) {
            double distance = samples.spare[0][l], cos = samples.spare[1][l], sin = samples.spare[2][l];
            double inverse = 1 / distance, cube = 0.5 * inverse * inverse * inverse;
            double zRe = rate.re() * distance,
                    zIm = rate.im() * distance,
                    squareRe = zRe * zRe - zIm * zIm,
                    squareIm = 2 * zRe * zIm;
            // exp(z)·(z − 1) + 1, which vanishes as z².
            double restRe = cos * (zRe - 1) - sin * zIm + 1, restIm = sin * (zRe - 1) + cos * zIm;
            if (distance < near && samples.mixed) {
                double re = 0, im = 0;
                for (int n = SERIES.length - 1; n >= 0; n--) {
                    double next = re * zRe - im * zIm + SERIES[n];
                    im = re * zIm + im * zRe;
                    re = next;
                }
                restRe = re * squareRe - im * squareIm;
                restIm = re * squareIm + im * squareRe;
            }
            double first = samples.ofTarget[l] + up * rise, second = samples.ofSource[l] + sourceUp * rise;
            double slopeRe = cube * (a * (restRe - 1) - b * restIm), slopeIm = cube * (a * restIm + b * (restRe - 1));
            samples.value.add(l, inverse * (a * cos - b * sin), inverse * (a * sin + b * cos));
            samples.atTarget.add(l, first * slopeRe, first * slopeIm);
            samples.atSource.add(l, second * slopeRe, second * slopeIm);
            if (samples.mixed) {
                double both = cube * (samples.ofBoth[l] + up * sourceUp / 2),
                        product = 0.5 * cube * inverse * inverse * first * second;
                double re = product * (squareRe * cos - squareIm * sin) + (both - 3 * product) * restRe,
                        im = product * (squareRe * sin + squareIm * cos) + (both - 3 * product) * restIm;
                samples.atBoth.add(l, a * re - b * im, a * im + b * re);
                samples.hypersingular.add(l, a * (3 * product - both), b * (3 * product - both));
            }
        }
    }

    /** The wave's derivative in k² is −exp(ikR)/8πik, whose own derivative in R² is −¼ of the wave. */
    private void addChange(RingPair pair, Complex rate, AzimuthSamples samples) {
        double up = pair.target().normal().y(),
                sourceUp = pair.source().normal().y();
        Complex excess = change.excess.times(strength).div(-16 * Math.PI),
                ofTarget = change.atTarget.times(strength).times(up / (-16 * Math.PI)),
                ofSource = change.atSource.times(strength).times(sourceUp / (-16 * Math.PI)),
                scale = ComplexMath.inverse(rate).times(2);
        Column wave = new Column(samples.spare[1], samples.spare[2]);
        samples.value.add(excess.times(scale), wave, samples.size);
        samples.atTarget.add(ofTarget.times(scale), wave, samples.size);
        samples.atSource.add(ofSource.times(scale), wave, samples.size);
        for (int l = 0; l < samples.size; l++) {
            double distance = samples.spare[0][l],
                    inverse = 1 / distance,
                    cos = wave.re()[l] * inverse,
                    sin = wave.im()[l] * inverse;
            double first = samples.ofTarget[l] + 2 * up * rise,
                    second = samples.ofSource[l] + 2 * parity * sourceUp * rise;
            double slopeRe = excess.re() * cos - excess.im() * sin, slopeIm = excess.re() * sin + excess.im() * cos;
            samples.atTarget.add(l, first * slopeRe, first * slopeIm);
            samples.atSource.add(l, second * slopeRe, second * slopeIm);
            if (samples.mixed) {
                double product = 0.5 * inverse * inverse * first * second;
                double a = samples.ofBoth[l] + 2 * parity * up * sourceUp + product * (rate.re() * distance - 1),
                        b = product * rate.im() * distance;
                double c = ofTarget.re() * second + ofSource.re() * first,
                        d = ofTarget.im() * second + ofSource.im() * first;
                samples.atBoth.add(
                        l,
                        a * slopeRe - b * slopeIm + c * cos - d * sin,
                        a * slopeIm + b * slopeRe + c * sin + d * cos);
            }
        }
    }

    /** Takes its transform exp(−γ|rise|)/2γ from a spectrum, whose rates γ must be those of this k². */
    void subtractFrom(PairSpectrum spectrum, boolean higher) {
        double length = Math.abs(rise), sign = rise != 0 ? Math.signum(rise) : higher ? 1 : -1;
        Column[] waves = spectrum.waves(length, change.isNone() ? 1 : 3), parts = spectrum.parts;
        int size = spectrum.size;
        Complex half = strength.times(-0.5);
        parts[PairSpectrum.VALUE].add(half, waves[2], size);
        parts[PairSpectrum.TARGET].add(half.times(-sign), waves[1], size);
        parts[PairSpectrum.SOURCE].add(half.times(-sign * parity), waves[1], size);
        parts[PairSpectrum.BOTH].add(half.times(parity), waves[0], size);
        if (change.isNone()) {
            return;
        }
        // Four times the derivative in k².
        Column derivative = waves[4];
        derivative.add(length, 0, waves[3], 0, size);
        Complex excess = change.excess.times(strength).div(-4),
                ofTarget = change.atTarget.times(strength).div(-4),
                ofSource = change.atSource.times(strength).div(-4);
        parts[PairSpectrum.VALUE].add(excess, derivative, size);
        parts[PairSpectrum.TARGET].add(ofTarget, derivative, size);
        parts[PairSpectrum.TARGET].add(excess.times(-rise), waves[2], size);
        parts[PairSpectrum.SOURCE].add(ofSource, derivative, size);
        parts[PairSpectrum.SOURCE].add(excess.times(-rise * parity), waves[2], size);
        parts[PairSpectrum.BOTH].add(
                excess.times(parity)
                        .plus(ofTarget.times(parity).plus(ofSource).times(rise))
                        .unaryMinus(),
                waves[2],
                size);
        parts[PairSpectrum.BOTH].add(excess.times(parity * length), waves[1], size);
    }

    /** The velocity at the target of a vortex on the source's ring or its image, times the strength. Laplace's part is its derivative along a curve. */
    Complex vortex(RingPair pair) {
        double radius = pair.target().radius(),
                other = pair.source().radius(),
                across = pair.offset().x();
        double near = across * across + rise * rise, far = Math.sqrt((radius + other) * (radius + other) + rise * rise);
        // By the arithmetic–geometric mean, which gives K − E without cancellation.
        double mean = 1, root = Math.sqrt(near) / far, square = 4 * radius * other / (far * far), sum = square / 2;
        for (double power = 1; square > 1e-17 * sum; power *= 2) {
            double next = (mean + root) / 2;
            root = Math.sqrt(mean * root);
            mean = next;
            square = square * square / (16 * mean * mean);
            sum += power * square;
        }
        double first = Math.PI / (mean + root),
                difference = first * sum,
                pull = 2 * other * (first - difference) / near;
        Point velocity = new Point(radius > 0 ? rise * (pull - difference / radius) : 0, difference - across * pull);
        return strength.times(-parity * velocity.dot(pair.target().normal()) * Turns.PER_RADIAN / far);
    }
}
