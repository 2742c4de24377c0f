package org.stratawave.internal.kernel.ring;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.selection.Backgrounds;
import org.stratawave.internal.kernel.stratified.ImageSingularities;
import org.stratawave.internal.kernel.stratified.StratifiedMedium;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * A medium's Green's function in space, integrated round a ring against cos(mφ). It is a few {@link SphericalTerm}s and a remainder, which is
 * an integral over the horizontal wavenumber. See docs/method/revolved.md. Any thread may use it.
 */
public final class RingGreen {
    /** An image is a term of its own for targets within so many radians of its mirror. Further ones are left to the remainder. */
    static final double IMAGE_RADIANS = 24;

    /** A term's k² is kept from zero by this share of the greatest. */
    private static final double LEAST_SQUARE = 0.01;

    /** The distances at which it is checked, as shares of the range. */
    private static final double[] CHECKED = {0.01, 0.15, 0.8};

    public final Background medium;

    private final Heights heights;
    private final double range;
    private final double accuracy;
    private final Strata strata;
    private final ImageSingularities images;
    private final double rate;

    /** Null if the terms are all of it. */
    private final @Nullable HankelRule remainder;

    /** Unless it is {@linkplain #isClosedForm a closed form}, it serves only points within some heights, and at most a range apart on the level. */
    public RingGreen(Background medium, Heights given, double range, double accuracy) {
        this.medium = medium;
        this.range = range;
        this.accuracy = accuracy;
        Heights open = medium.slab().heights();
        heights = new Heights(Math.max(given.bottom(), open.bottom()), Math.min(given.top(), open.top()));
        strata = medium.strata().between(open.bottom(), open.top());
        images = new ImageSingularities(medium.interfaces(), medium.slab());
        rate = strata.greatest(
                heights.bottom(),
                heights.top(),
                (stratum, y) -> Math.max(
                        Math.sqrt(stratum.at(y).abs()),
                        Math.cbrt(stratum.slope(y).abs())));
        List<Wall> walls = medium.slab().walls();
        boolean closed = medium.interfaces().isEmpty()
                && strata.all().stream().allMatch(each -> each.series().size() == 1)
                && walls.size() < 2
                && walls.stream()
                        .allMatch(wall -> wall.backing() == null
                                && KernelMix.isZero(Objects.requireNonNullElse(wall.lambda(), Complex.ZERO)));
        remainder = closed ? null : hankelRule();
    }

    private HankelRule hankelRule() {
        double lowest = -greatest(squared -> -squared.re()), highest = greatest(Complex::re);
        double least = Math.max(
                LEAST_SQUARE * rate * rate, Math.max(Math.max(lowest, -highest), -greatest(squared -> -squared.im())));
        double floor = Math.max(
                LEAST_SQUARE * rate * rate,
                Math.pow(
                        strata.greatest(
                                heights.bottom(),
                                heights.top(),
                                (stratum, y) -> stratum.slope(y).abs()),
                        2.0 / 3));
        double fastest =
                ComplexMath.sqrt(new Complex(highest, greatest(Complex::im))).re();
        return new HankelRule(
                StratifiedMedium.of(medium).paths(accuracy),
                heights,
                range,
                Math.sqrt(least),
                Math.max(fastest, 1.1 * Math.sqrt(floor)));
    }

    private double greatest(ToDoubleFunction<Complex> ofSquared) {
        return strata.greatest(heights.bottom(), heights.top(), ofSquared);
    }

    public boolean isClosedForm() {
        return remainder == null;
    }

    /** That of the fastest change along the level. */
    public double wavenumber() {
        return remainder == null ? rate : Math.max(rate, remainder.wavenumber);
    }

    /** The greatest relative difference from the field of a point source, which is found another way, at a few pairs. */
    public double check() {
        if (remainder == null) {
            return 0;
        }
        RingReader reader = new RingReader(new AzimuthRules(1, accuracy));
        double worst = 0, thickness = heights.top() - heights.bottom();
        for (double share : CHECKED) {
            DoubleDoublePoint source = new DoubleDoublePoint(0, heights.bottom() + share * thickness / 7, 0, 0),
                    target =
                            new DoubleDoublePoint(
                                    share * range, source.y() + share * Math.min(range, thickness) / 2, 0, 0);
            Column[] own = Column.zeros(1, 1);
            Point none = new Point(0, 0), offset = target.minus(source);
            reader.add(
                    new RingPair(new Ring(target, none, false), new Ring(source, none, false), offset),
                    List.of(new KernelMix(Complex.of(Turns.PER_RADIAN), Complex.ZERO, Complex.ZERO, Complex.ZERO)),
                    0,
                    false,
                    own);
            Targets targets = Targets.at(List.of(target), Targets.Quantity.VALUE);
            FieldValues other = FieldValues.forAll(targets);
            Backgrounds.ofPoint(medium, GreenAccuracy.of(accuracy / 10).withoutChecks())
                    .sum(new Emitter[] {Emitter.charge(source, Complex.ONE)}, targets, targets.all(), other);
            worst = Math.max(
                    worst,
                    own[0].get(0).minus(other.at(0)).abs()
                            / Math.max(other.at(0).abs(), 1 / (4 * Math.PI * offset.length())));
        }
        return worst;
    }

    /** The number of a point's zone of one density. */
    public int zone(DoubleDoublePoint point) {
        return images.zone(point.y(), point.yRest());
    }

    /** Whether a point is on a wall or a jump of density. */
    public boolean hasImageAt(DoubleDoublePoint point) {
        return IntStream.of(-1, 1).anyMatch(side -> images.end(zone(point), side) == point.y());
    }

    /** How far from a point the kernel has no singularity but the source's own, as far as the medium goes. */
    public double plainWithin(DoubleDoublePoint point) {
        return medium.isSmoothEverywhere()
                ? Double.POSITIVE_INFINITY
                : medium.green(GreenAccuracy.of(accuracy)).plainWithin(point);
    }

    private List<SphericalTerm> terms(RingPair pair, int zone) {
        Ring target = pair.target(), source = pair.source();
        Stratum here = stratum(target), there = stratum(source);
        Complex mean = here.at(target.y()).plus(there.at(source.y())).div(2),
                first = here.slope(target.y()),
                second = there.slope(source.y());
        double floor = Math.max(
                LEAST_SQUARE * rate * rate,
                Math.pow(Math.max(ComplexMath.modulus(first), ComplexMath.modulus(second)), 2.0 / 3));
        Complex added = new Complex(0, ComplexMath.modulus(mean) < floor ? floor : 0), squared = mean.plus(added);
        int own = zone(target.position());
        List<SphericalTerm> terms = new ArrayList<>(3);
        terms.add(new SphericalTerm(
                images.through(own, zone),
                pair.offset().y(),
                -1,
                squared,
                new SphericalTerm.FirstOrder(added.unaryMinus(), first.div(2), second.div(2))));
        for (int side = -1; side <= 1 && own == zone; side += 2) {
            double mirror = images.end(own, side);
            if (!KernelMix.isZero(images.strength(own, side))
                    && (remainder == null || Math.abs(target.above(mirror)) * remainder.wavenumber < IMAGE_RADIANS)) {
                // On the mirror itself the two points lean into their zone.
                double rise = -side
                        * Math.max(
                                DoubleDoublePoint.LEAN,
                                -side
                                        * (2 * target.above(mirror)
                                                - pair.offset().y()));
                terms.add(
                        new SphericalTerm(images.strength(own, side), rise, 1, squared, SphericalTerm.FirstOrder.NONE));
            }
        }
        return terms;
    }

    private Stratum stratum(Ring ring) {
        return strata.all().get(strata.indexOf(ring.y(), ring.position().yRest()));
    }

    /**
     * The V of ∫(Laplace's part)·μ·r′ ds = [Vμ] − ∫V dμ, along the target's normal, for a source in some zone. That part is what a reader may leave out.
     */
    public Complex vortex(RingPair pair, int zone) {
        Complex sum = Complex.ZERO;
        for (SphericalTerm term : terms(pair, zone)) {
            sum = sum.plus(term.vortex(pair));
        }
        return sum;
    }

    /** Evaluates one pair after another. Those with one target should come in a row. One thread uses it. */
    public final class RingReader {
        private final AzimuthRules rules;
        private final @Nullable RemainderSeries series = remainder == null ? null : new RemainderSeries(remainder);
        private AzimuthSamples samples = new AzimuthSamples(0);

        public RingReader(AzimuthRules rules) {
            this.rules = rules;
        }

        /**
         * Adds each kernel, for every order, to its own column.
         *
         * @param length that over which a slope at the target counts as a value
         * @param regularised whether to leave out, from every order, Laplace's part of the order 0 of the derivative along both normals
         */
        public void add(RingPair pair, List<KernelMix> mixes, double length, boolean regularised, Column[] results) {
            double radius = pair.target().radius(), other = pair.source().radius();
            AzimuthRules.AzimuthRule rule = rules.of(
                    AzimuthRules.separation(pair.offset().length(), radius, other),
                    wavenumber() * Math.min(radius, other));
            if (samples.squares.length < rule.size()) {
                samples = new AzimuthSamples(2 * rule.size());
            }
            boolean mixed = false;
            for (KernelMix mix : mixes) {
                mixed |= mix.isMixed();
            }
            samples.start(pair, rule, mixed);
            List<SphericalTerm> terms = terms(pair, zone(pair.source().position()));
            for (SphericalTerm term : terms) {
                term.addTo(pair, samples);
            }
            if (series != null) {
                series.addTo(pair, terms, length, samples);
            }
            for (int k = 0; k < mixes.size(); k++) {
                if (!mixes.get(k).isNone()) {
                    samples.addOrders(mixes.get(k), rule, regularised, results[k]);
                }
            }
        }
    }
}
