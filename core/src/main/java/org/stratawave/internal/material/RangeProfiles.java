package org.stratawave.internal.material;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * The water at several ranges. k² is linear in x between them, and the first and the last go on for ever.
 *
 * @param all from left to right
 */
public record RangeProfiles(List<RangeProfile> all) implements Variation {
    public static final RangeProfiles NONE = new RangeProfiles(List.of());

    /** Values of k² that differ by less than this share are one. */
    private static final double SAME = 1e-14;

    /** The water at one range, and any layers that it was given on. */
    public record RangeProfile(double x, Strata water, List<SeaFloor.Bed> beds) {
        Description describe() {
            return Description.of("RangeProfile").with("x", x).with("water", water);
        }
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public RangeProfiles with(RangeProfile added) {
        Require.that(
                all.stream().noneMatch(each -> each.x == added.x),
                "there are two profiles at the range " + added.x + ": k² must not jump in range, so move one a little");
        return new RangeProfiles(Stream.concat(all.stream(), Stream.of(added))
                .sorted(Comparator.comparingDouble(RangeProfile::x))
                .toList());
    }

    /** The number of the last profile that is not beyond some x, or of the first. */
    private int before(double x) {
        int low = 0;
        for (int high = all.size() - 1; low < high; ) {
            int middle = (low + high + 1) / 2;
            low = all.get(middle).x <= x ? middle : low;
            high = all.get(middle).x <= x ? high : middle - 1;
        }
        return low;
    }

    /** That of the next profile. */
    private double share(int before, double x) {
        return before + 1 == all.size()
                ? 0
                : Math.max(0, (x - all.get(before).x) / (all.get(before + 1).x - all.get(before).x));
    }

    @Override
    public Complex at(double x, double y) {
        int before = before(x);
        double share = share(before, x);
        Complex first = all.get(before).water.at(y);
        return share == 0 ? first : between(first, all.get(before + 1).water.at(y), share);
    }

    private static Complex between(Complex first, Complex second, double share) {
        return first.plus(second.minus(first).times(share));
    }

    /** Those of some x, which may be infinite. */
    public Strata strataAt(double x) {
        int before = before(x);
        double share = share(before, x);
        Strata first = all.get(before).water;
        if (share == 0 || first.equals(all.get(before + 1).water)) {
            return first;
        }
        Strata second = all.get(before + 1).water;
        double[] tops = Stream.concat(first.all().stream(), second.all().stream())
                .mapToDouble(stratum -> stratum.top() + 0.0)
                .sorted()
                .distinct()
                .toArray();
        List<Stratum> mixed = new ArrayList<>();
        for (int k = 0; k < tops.length; k++) {
            double bottom = k == 0 ? Double.NEGATIVE_INFINITY : tops[k - 1];
            mixed.addAll(mixed(
                    first.between(bottom, tops[k]).all().get(0),
                    second.between(bottom, tops[k]).all().get(0),
                    share));
        }
        return Strata.of(mixed);
    }

    /** The two have the same ends. */
    private static List<Stratum> mixed(Stratum first, Stratum second, double share) {
        DoubleFunction<Complex> squared = y -> between(first.at(y), second.at(y), share);
        if (!first.isLinear() || !second.isLinear()) {
            return ProfileFit.of(
                    squared, first.bottom(), first.top(), first.density().re());
        }
        double centre = DoubleStream.of(first.bottom(), first.top())
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        double reach = first.isEndless() ? 1 : first.top() - centre;
        Complex slope =
                between(first.slope(centre), second.slope(centre), share).times(reach);
        return List.of(new Stratum(
                first.bottom(),
                first.top(),
                centre,
                reach,
                slope.abs() == 0 ? List.of(squared.apply(centre)) : List.of(squared.apply(centre), slope),
                first.density(),
                false));
    }

    /** The heights beyond which all the profiles are the same. They are infinite where the half-spaces differ, and empty if nothing does. */
    public Heights differing() {
        double bottom = Double.POSITIVE_INFINITY, top = Double.NEGATIVE_INFINITY;
        Strata first = all.get(0).water;
        for (RangeProfile other : all) {
            for (Stratum own : other.water.all()) {
                for (Stratum part : first.between(own.bottom(), own.top()).all()) {
                    if (differ(part, own)) {
                        bottom = Math.min(bottom, part.bottom());
                        top = Math.max(top, part.top());
                    }
                }
            }
        }
        return new Heights(bottom, top);
    }

    /** Between the ends of the first. */
    private static boolean differ(Stratum part, Stratum other) {
        double from = DoubleStream.of(part.bottom(), part.top(), 0)
                .filter(Double::isFinite)
                .findFirst()
                .orElseThrow();
        double length = !part.isEndless() ? part.top() - from : (from == part.top() ? -1 : 1) * (1 + Math.abs(from));
        int count = Math.max(part.series().size(), other.series().size()) + 1;
        return !part.density().equals(other.density())
                || IntStream.rangeClosed(0, count)
                        .mapToDouble(j -> from + length * j / count)
                        .anyMatch(y -> part.at(y).minus(other.at(y)).abs()
                                > SAME * other.at(y).abs());
    }

    @Override
    public List<Kink> kinks() {
        Map<Double, Kink> level = new TreeMap<>();
        for (RangeProfile each : all) {
            for (LayerInterface own : each.water.interfaces()) {
                double size = each.water.at(own.height()).abs();
                level.merge(
                        own.height() + 0.0,
                        own.jump() > SAME * size
                                ? new Kink(true, own.height(), 0, own.jump() / size)
                                : new Kink(true, own.height(), 1, own.kink() / size),
                        (one, two) ->
                                one.order() < two.order() || (one.order() == two.order() && one.jump() > two.jump())
                                        ? one
                                        : two);
            }
        }
        double[] heights = DoubleStream.concat(
                        DoubleStream.of(0),
                        all.stream().flatMap(each -> each.water.all().stream()).mapToDouble(Stratum::centre))
                .distinct()
                .toArray();
        double[] ends = DoubleStream.concat(
                        DoubleStream.of(heights), level.keySet().stream().mapToDouble(Double::doubleValue))
                .toArray();
        return Stream.concat(
                        level.values().stream(),
                        IntStream.range(0, all.size())
                                .mapToObj(k -> new Kink(
                                        false,
                                        all.get(k).x,
                                        1,
                                        DoubleStream.of(ends)
                                                .map(y -> slope(k, y)
                                                                .minus(slope(k - 1, y))
                                                                .abs()
                                                        / all.get(k).water.at(y).abs())
                                                .filter(Double::isFinite)
                                                .max()
                                                .orElse(0))))
                .toList();
    }

    /** In x, after one of the profiles. */
    private Complex slope(int profile, double y) {
        return profile < 0 || profile + 1 == all.size()
                ? Complex.ZERO
                : all.get(profile + 1)
                        .water
                        .at(y)
                        .minus(all.get(profile).water.at(y))
                        .div(all.get(profile + 1).x - all.get(profile).x);
    }

    Description describe() {
        return Description.of("RangeProfiles").with("all", all);
    }
}
