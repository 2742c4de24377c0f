package org.stratawave.internal.material;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** k² and the density at every height: strata from the bottom up, with no gaps. It compares by value. */
public record Strata(List<Stratum> all) {
    /** A jump or kink below this share of k² is rounding. */
    private static final double ROUNDING = 1e-14;

    /** Marks the strata that go on smoothly: a row of a table that lies on a straight line is no kink. */
    public static Strata of(List<Stratum> given) {
        List<Stratum> all = new ArrayList<>(given);
        for (int first = 0, end = 1; end <= all.size(); end++) {
            if (end == all.size() || !goesStraightOn(all.get(end - 1), all.get(end))) {
                // Beside a very thin row any kink is within rounding, so the whole run must be straight too.
                boolean straight = isStraight(all.subList(first, end));
                for (int k = first + 1; k < end; k++) {
                    all.set(
                            k,
                            straight
                                            || layerInterface(all.get(k - 1), all.get(k))
                                                            .kink()
                                                    == 0
                                    ? all.get(k).smoothly()
                                    : all.get(k));
                }
                first = end;
            }
        }
        return new Strata(List.copyOf(all));
    }

    private static boolean goesStraightOn(Stratum below, Stratum above) {
        LayerInterface between = layerInterface(below, above);
        double size = ROUNDING * above.at(between.height()).abs();
        double thinner = Math.min(below.top() - below.bottom(), above.top() - above.bottom());
        return below.isLinear()
                && above.isLinear()
                && !between.changesDensity()
                && between.jump() <= size
                && (between.kink() == 0 || between.kink() * thinner <= size);
    }

    /** Whether the line of each stratum that matters passes through the first and the last finite boundary. */
    private static boolean isStraight(List<Stratum> run) {
        if (run.size() < 3) {
            return true;
        }
        Strata own = new Strata(run);
        double low = own.core().bottom(), high = own.core().top();
        Complex start = own.at(low), rise = own.at(high).minus(start);
        double allowed = ROUNDING * run.size() * (start.abs() + rise.abs());
        return run.stream()
                .allMatch(each -> DoubleStream.of(
                                each.isEndless() ? low : each.bottom(), each.isEndless() ? high : each.top())
                        .allMatch(y -> each.at(y)
                                        .minus(start)
                                        .minus(rise.times((y - low) / (high - low)))
                                        .abs()
                                <= allowed));
    }

    /** With each boundary that is a rounding error from a height moved onto it. */
    public Strata snappedTo(double height) {
        DoubleUnaryOperator snap = y -> Stratum.isSameHeight(y, height, height) ? height : y;
        return new Strata(all.stream()
                .map(each -> each.withEnds(snap.applyAsDouble(each.bottom()), snap.applyAsDouble(each.top())))
                .filter(each -> each.bottom() < each.top())
                .toList());
    }

    public static Strata linear(Complex energy, double gradient) {
        return of(List.of(Stratum.beyond(0, -1, energy, gradient, 1), Stratum.beyond(0, 1, energy, gradient, 1)));
    }

    private static LayerInterface layerInterface(Stratum below, Stratum above) {
        double y = above.bottom(), jump = above.at(y).minus(below.at(y)).abs();
        return new LayerInterface(
                y,
                jump <= ROUNDING * above.at(y).abs() ? 0 : jump,
                above.slope(y).minus(below.slope(y)).abs(),
                isSameDensity(below.densityAt(y), above.densityAt(y)) ? above.densityAt(y) : below.densityAt(y),
                above.densityAt(y));
    }

    private static boolean isSameDensity(Complex first, Complex second) {
        return first.minus(second).abs() <= 10 * ROUNDING * second.abs();
    }

    public List<LayerInterface> interfaces() {
        return IntStream.range(1, all.size())
                .filter(k -> !all.get(k).smooth())
                .mapToObj(k -> layerInterface(all.get(k - 1), all.get(k)))
                .toList();
    }

    /** Whether k² is one linear function, and the density 1, at every height. */
    public boolean isLinear() {
        return all.get(0).density().equals(Complex.ONE)
                && IntStream.range(0, all.size())
                        .allMatch(k ->
                                all.get(k).isLinear() && (k == 0 || all.get(k).smooth()));
    }

    public Strata between(double low, double high) {
        return new Strata(all.stream()
                .filter(stratum -> stratum.top() > low && stratum.bottom() < high)
                .map(stratum -> stratum.between(low, high))
                .toList());
    }

    /** With some others, from the bottom up, in place of all that is below their top. */
    public Strata over(List<Stratum> below) {
        List<Stratum> above = between(below.get(below.size() - 1).top(), Double.POSITIVE_INFINITY).all;
        return of(Stream.of(below, List.of(above.get(0).abruptly()), above.subList(1, above.size()))
                .flatMap(List::stream)
                .toList());
    }

    /** With some others, from the bottom up, in place of all that is above their bottom. */
    public Strata under(List<Stratum> above) {
        return of(Stream.of(
                        between(Double.NEGATIVE_INFINITY, above.get(0).bottom()).all,
                        List.of(above.get(0).abruptly()),
                        above.subList(1, above.size()))
                .flatMap(List::stream)
                .toList());
    }

    /** With a constant added to k². */
    public Strata shifted(Complex shift) {
        return new Strata(all.stream()
                .map(stratum -> stratum.shifted(shift, stratum.density()))
                .toList());
    }

    /** With k² times a factor. */
    public Strata scaled(double factor) {
        return new Strata(
                all.stream().map(each -> each.scaled(Complex.of(factor))).toList());
    }

    /** Shifted to have this k² at y = 0. */
    public Strata withEnergy(Complex energy) {
        boolean linear = all.size() == 2
                && interfaces().isEmpty()
                && all.get(0).isEndless()
                && all.get(1).isEndless();
        Strata result = linear ? linear(energy, all.get(0).gradient(0)) : shifted(energy.minus(at(0)));
        result.requirePassive();
        return result;
    }

    public void requirePassive() {
        for (Stratum stratum : all) {
            stratum.samples()
                    .forEach(y -> Require.that(
                            stratum.at(y).im() >= -ROUNDING * stratum.at(y).abs(),
                            "k² has a negative imaginary part at y = " + (float) y
                                    + ", which is gain: with the time factor exp(−iωt), loss is positive"));
        }
    }

    /** With the density 1 throughout. */
    public Strata evenlyDense() {
        return of(all.stream()
                .map(stratum -> stratum.shifted(Complex.ZERO, Complex.ONE))
                .toList());
    }

    public Complex densityAt(double y) {
        return stratum(y).densityAt(y);
    }

    /** Whether k² is real at every height. */
    public boolean isLossless() {
        return all.stream().flatMap(each -> each.series().stream()).allMatch(term -> term.im() == 0);
    }

    /** The number of the stratum at a height; on an interface, of that above. Past either end it is the nearest. */
    public int indexOf(double y, double rest) {
        int low = 0, high = all.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if ((y - all.get(middle).bottom()) + rest >= 0) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    public Stratum stratum(double y) {
        return all.get(indexOf(y, 0));
    }

    /** The number of the lowest stratum that goes straight on into a linear one. */
    public int firstOfLayer(int number) {
        int first = number;
        while (first > 0 && continuesLinearly(first)) {
            first--;
        }
        return first;
    }

    /** A stratum, with all above it that go straight on. */
    public Stratum layerFrom(int first) {
        int last = first;
        while (last + 1 < all.size() && continuesLinearly(last + 1)) {
            last++;
        }
        return all.get(first).withEnds(all.get(first).bottom(), all.get(last).top());
    }

    private boolean continuesLinearly(int above) {
        return all.get(above).smooth()
                && all.get(above).isLinear()
                && all.get(above - 1).isLinear();
    }

    public Complex at(double y) {
        return stratum(y).at(y);
    }

    /** The greatest of a function of a stratum and a height, between two finite heights. */
    public double greatest(double low, double high, ToDoubleBiFunction<Stratum, Double> function) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (int k = indexOf(low, -DoubleDoublePoint.LEAN), last = indexOf(high, 0); k <= last; k++) {
            Stratum stratum = all.get(k);
            greatest = Math.max(
                    greatest,
                    stratum.greatest(
                            Math.max(low, stratum.bottom()),
                            Math.min(high, stratum.top()),
                            y -> function.applyAsDouble(stratum, y)));
        }
        return greatest;
    }

    /** The same for a function of k². */
    public double greatest(double low, double high, ToDoubleFunction<Complex> function) {
        return greatest(low, high, (stratum, y) -> function.applyAsDouble(stratum.at(y)));
    }

    /** From the lowest finite boundary to the highest. */
    public Heights core() {
        Stratum first = all.get(0), last = all.get(all.size() - 1);
        return new Heights(
                Double.isFinite(first.bottom()) ? first.bottom() : first.top(),
                Double.isFinite(last.top()) ? last.top() : last.bottom());
    }

    /** The heights beyond which k² is linear for ever. They are empty, with the bottom above the top, if it is so everywhere. */
    public Heights irregular() {
        double bottom = layerFrom(0).top(),
                top = all.get(firstOfLayer(all.size() - 1)).bottom();
        return new Heights(bottom, top);
    }

    /** The steepest slope of k² in a half-space. */
    public double endGradient() {
        return all().stream()
                .filter(Stratum::isEndless)
                .mapToDouble(end -> end.slope(end.centre()).abs())
                .max()
                .orElse(0);
    }

    Description describe() {
        return Description.of("Strata").with("all", all);
    }
}
