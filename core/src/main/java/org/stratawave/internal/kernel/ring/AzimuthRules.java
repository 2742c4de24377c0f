package org.stratawave.internal.kernel.ring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.numerics.special.Fused;

/**
 * Rules for ∫ f(φ)·cos(mφ) dφ all round, for an even f and every order m up to some. Between two rings f is nearly singular at φ = 0.
 * See "Round the axis" in docs/method/revolved.md. Any thread may use it.
 */
public final class AzimuthRules {
    /** Rules are made for bandwidths and sizes that differ by this factor, so that few tables are kept. */
    private static final double STEP = 1.15;

    /** Below an angle of so many radians of the fastest wave, panels are even in log φ. */
    private static final double INNER_RADIANS = 3;

    /** The length of such a panel in log φ, on which each node gains this power of e. */
    private static final double LEVEL = 2;

    private static final double GAIN_ON_LEVEL = 2.4;
    private static final double GAIN_INNERMOST = 2.8;

    /** The powers of e that the strength of the singularity costs, and the waves on the outermost of those panels. */
    private static final double FOR_POLE = 2.5;

    private static final double FOR_WAVES = 5;

    private static final double GROWTH = 4;
    private static final int MOST_ORDER = 64;

    /** How many there are, from 0 on. */
    public final int orders;

    private final double digits;
    private final Map<AzimuthKey, AzimuthRule> rules = new ConcurrentHashMap<>();
    private final Map<AngleSpan, List<AzimuthNode>> spans = new ConcurrentHashMap<>();

    /** With no levels, −1, it is the midpoint rule. */
    private record AzimuthKey(int size, int levels) {}

    private record AngleSpan(double from, double to, int order, boolean logarithmic) {}

    /** @param table 1 − cos(mφ), by order */
    private record AzimuthNode(double versine, double weight, double[] table) {}

    /** Its nodes are from 0 to π, ascending, and each is given by 1 − cos φ. */
    record AzimuthRule(double[] versines, double[] weights, double[][] tables) {
        private static AzimuthRule of(List<AzimuthNode> nodes) {
            return new AzimuthRule(
                    nodes.stream().mapToDouble(AzimuthNode::versine).toArray(),
                    nodes.stream().mapToDouble(AzimuthNode::weight).toArray(),
                    nodes.stream().map(AzimuthNode::table).toArray(double[][]::new));
        }

        int size() {
            return versines.length;
        }

        /** Takes from each order the sum of some weighted values times 1 − cos(mφ). */
        void subtract(double[] values, double[] result) {
            int l = 0, count = result.length;
            for (; l + 3 < tables.length; l += 4) {
                double a = -values[l], b = -values[l + 1], c = -values[l + 2], d = -values[l + 3];
                double[] p = tables[l], q = tables[l + 1], r = tables[l + 2], s = tables[l + 3];
                for (int m = 0; m < count; m++) {
                    result[m] = Fused.of(a, p[m], Fused.of(b, q[m], Fused.of(c, r[m], Fused.of(d, s[m], result[m]))));
                }
            }
            for (; l < tables.length; l++) {
                double a = values[l];
                double[] p = tables[l];
                for (int m = 0; m < count; m++) {
                    result[m] -= a * p[m];
                }
            }
        }
    }

    public AzimuthRules(int orders, double accuracy) {
        this.orders = orders;
        digits = -Math.log(accuracy) + FOR_POLE;
    }

    /** The order beyond which the Fourier series of exp(i·radians·cos φ) is below e to minus some power. */
    public static double bandwidth(double radians, double digits) {
        return radians + 1.04 * Math.cbrt(digits * digits * radians);
    }

    /** The imaginary angle at which two rings of some radii, so far apart, would meet. */
    public static double separation(double distance, double radius, double other) {
        double half = distance / (2 * Math.sqrt(Math.abs(radius * other)));
        return half > 1e100 ? half : 2 * Math.log1p(half + half * half / (1 + Math.sqrt(1 + half * half)));
    }

    /** For a kernel that is singular at some separation, and whose phase turns so many times as fast as the angle. */
    AzimuthRule of(double separation, double radians) {
        double nearest = separation < digits ? separation : digits;
        double even = (orders + bandwidth(radians, digits) + digits / nearest) / 2 + 2;
        int size = step(Math.max(4, orders + radians));
        double width = Math.pow(STEP, size);
        AzimuthKey key = even < width + 2 * digits
                ? new AzimuthKey(step(even), -1)
                : new AzimuthKey(size, (int)
                        Math.max(0, Math.ceil(Math.log(INNER_RADIANS / (width * nearest)) / LEVEL)));
        AzimuthRule known = rules.get(key);
        return known != null ? known : rules.computeIfAbsent(key, this::make);
    }

    private static int step(double size) {
        return (int) Math.ceil(Math.log(size) / Math.log(STEP));
    }

    private AzimuthRule make(AzimuthKey key) {
        double width = Math.pow(STEP, key.size);
        if (key.levels < 0) {
            int count = (int) Math.ceil(width);
            return AzimuthRule.of(IntStream.range(0, count)
                    .mapToObj(l -> node(Math.PI * (l + 0.5) / count, Math.PI / count))
                    .toList());
        }
        double inner = INNER_RADIANS / width;
        List<AngleSpan> all = new ArrayList<>();
        all.add(new AngleSpan(0, inner * Math.exp(-LEVEL * key.levels), order(key.levels, GAIN_INNERMOST), false));
        for (int level = key.levels - 1; level >= 0; level--) {
            all.add(new AngleSpan(
                    inner * Math.exp(-LEVEL * (level + 1)),
                    inner * Math.exp(-LEVEL * level),
                    order(level, GAIN_ON_LEVEL),
                    true));
        }
        int count = (int) Math.ceil(Math.log(Math.PI / inner) / Math.log(GROWTH));
        for (int j = 0; j < count; j++) {
            addOuter(
                    inner * Math.pow(Math.PI / inner, (double) j / count),
                    inner * Math.pow(Math.PI / inner, (j + 1.0) / count),
                    width,
                    all);
        }
        return AzimuthRule.of(all.stream()
                .flatMap(span -> spans.computeIfAbsent(span, this::nodes).stream())
                .toList());
    }

    private int order(int level, double gain) {
        return (int) Math.ceil((digits + (level == 0 ? FOR_WAVES : 0)) / gain);
    }

    /** Bernstein's ellipse must miss the origin, and stay within a radian of the real axis, beyond which the waves grow faster. */
    private void addOuter(double from, double to, double width, List<AngleSpan> all) {
        double half = (to - from) / 2, centre = (to + from) / (to - from);
        double widest = Math.min(
                Math.log(centre + Math.sqrt(centre * centre - 1)), Math.log(1 / half + Math.hypot(1, 1 / half)));
        double order = IntStream.rangeClosed(1, 8)
                .mapToDouble(j -> (digits + width * half * Math.sinh(widest * j / 8)) / (widest * j / 4))
                .min()
                .orElseThrow();
        if (order > MOST_ORDER) {
            addOuter(from, from + half, width, all);
            addOuter(from + half, to, width, all);
        } else {
            all.add(new AngleSpan(from, to, (int) Math.ceil(order), false));
        }
    }

    private List<AzimuthNode> nodes(AngleSpan span) {
        GaussRule rule = GaussRule.of(span.order);
        return IntStream.range(0, span.order)
                .mapToObj(j -> {
                    double angle = span.logarithmic
                            ? span.from * Math.exp(LEVEL * rule.nodes[j])
                            : span.from + (span.to - span.from) * rule.nodes[j];
                    return node(angle, rule.weights[j] * (span.logarithmic ? LEVEL * angle : span.to - span.from));
                })
                .toList();
    }

    private AzimuthNode node(double angle, double weight) {
        double[] table = new double[orders];
        Arrays.setAll(table, m -> versine(m * angle));
        return new AzimuthNode(versine(angle), 2 * weight, table);
    }

    private static double versine(double angle) {
        double sine = Math.sin(angle / 2);
        return 2 * sine * sine;
    }
}
