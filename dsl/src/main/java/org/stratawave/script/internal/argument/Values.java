package org.stratawave.script.internal.argument;

import groovy.lang.Closure;
import groovy.lang.Range;
import java.io.File;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** Reads what a script passed as the type that is needed, or says what was needed. */
public final class Values {
    /** Far more than any list that is meant, and few enough to make quickly. */
    public static final int LONGEST_LIST = 10_000_000;

    private Values() {}

    public static IllegalArgumentException mistake(String name, String wanted, @Nullable Object given) {
        String text = String.valueOf(given);
        text = given instanceof CharSequence
                ? "the text '" + text + "'"
                : given instanceof Closure<?> ? "a { … } block" : text;
        return new IllegalArgumentException(
                name + " must be " + wanted + ", but is " + (text.length() > 80 ? text.substring(0, 80) + "…" : text));
    }

    public static double number(@Nullable Object value, String name) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        throw mistake(name, "a real number", value);
    }

    public static double positive(double value, String name) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw mistake(name, "positive", value);
        }
        return value;
    }

    public static int whole(@Nullable Object value, String name, int least, int most) {
        if (value instanceof Number n
                && n.doubleValue() == n.intValue()
                && n.intValue() >= least
                && n.intValue() <= most) {
            return n.intValue();
        }
        throw mistake(name, "a whole number from " + least + " to " + most, value);
    }

    public static Complex complex(@Nullable Object value, String name) {
        if (value instanceof Complex z) {
            return z;
        } else if (value instanceof Number number) {
            return Complex.of(number.doubleValue());
        }
        throw mistake(name, "a real or complex number", value);
    }

    public static boolean isList(@Nullable Object value) {
        return value instanceof Iterable<?>
                || (value != null && value.getClass().isArray());
    }

    public static boolean isFileName(@Nullable Object value) {
        return value instanceof CharSequence || value instanceof File || value instanceof Path;
    }

    public static List<@Nullable Object> list(@Nullable Object value, String name) {
        List<@Nullable Object> items = new ArrayList<>();
        if (value instanceof Iterable<?> iterable) {
            for (Object item : iterable) {
                if (items.size() == LONGEST_LIST) {
                    throw new IllegalArgumentException(name + " has more than " + LONGEST_LIST + " values");
                }
                items.add(item);
            }
        } else if (value != null && value.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(value); i++) {
                items.add(Array.get(value, i));
            }
        } else {
            throw mistake(name, "a list", value);
        }
        return items;
    }

    public static double[] numbers(@Nullable Object value, String name) {
        return value instanceof double[] array
                ? array
                : list(value, name).stream()
                        .mapToDouble(item -> number(item, "each of " + name))
                        .toArray();
    }

    /** From one number or a list of them, with a name for each case. */
    public static double[] oneOrMore(@Nullable Object value, String ofOne, String ofList) {
        return isList(value) ? numbers(value, ofList) : new double[] {number(value, ofOne)};
    }

    /** From a list, or from a range, which stands for its two ends. */
    public static double[] numbersOrEnds(@Nullable Object value, String name) {
        if (value instanceof Range<?>) {
            Interval both = interval(value, name);
            return new double[] {both.first(), both.last()};
        }
        return numbers(value, name);
    }

    public static Point point(@Nullable Object value, String name) {
        if (value instanceof Point point) {
            return point;
        }
        double[] pair = isList(value) && !(value instanceof Range<?>) ? numbers(value, name) : new double[0];
        if (pair.length != 2) {
            throw mistake(name, "a point such as [1, 2]", value);
        }
        return new Point(pair[0], pair[1]);
    }

    /** The x, y and z of a point in space. */
    public static double[] triple(@Nullable Object value, String name) {
        double[] all = isList(value) && !(value instanceof Range<?>) ? numbers(value, name) : new double[0];
        if (all.length != 3) {
            throw mistake(name, "a point in space such as [1, 2, 0]", value);
        }
        return all;
    }

    public static List<Point> points(@Nullable Object value, String name) {
        return list(value, name).stream()
                .map(item -> point(item, "each of " + name))
                .toList();
    }

    /** From a range, or a list of two. */
    public static Interval interval(@Nullable Object value, String name) {
        if (value instanceof Range<?> range && range.getFrom() instanceof Number && range.getTo() instanceof Number) {
            return Interval.of(range);
        } else if (isList(value) && list(value, name).size() == 2) {
            double[] ends = numbers(value, name);
            return new Interval(ends[0], ends[1]);
        }
        throw mistake(name, "a range such as -30..30", value);
    }

    /** One step for both axes, or a list with one for each. */
    public static Point steps(@Nullable Object value, String name) {
        if (value instanceof Number number) {
            return new Point(number.doubleValue(), number.doubleValue());
        } else if (!isList(value)
                || value instanceof Range<?>
                || list(value, name).size() != 2) {
            throw mistake(name, "a number, or one for each axis such as [5, 0.5]", value);
        }
        return point(value, name);
    }

    /** From a map whose keys are numbers, in ascending order. The text names a key in a message. */
    public static <T> Map<Double, T> byNumber(Map<?, ?> given, String key, Function<@Nullable Object, T> value) {
        Map<Double, T> read = new TreeMap<>();
        given.forEach((number, item) -> read.put(number(number, key), value.apply(item)));
        return read;
    }

    /** From one name, or a list of them. */
    public static List<String> names(@Nullable Object value, String name) {
        List<@Nullable Object> all = isList(value) ? list(value, name) : Collections.singletonList(value);
        if (all.isEmpty() || !all.stream().allMatch(CharSequence.class::isInstance)) {
            throw mistake(name, "a name in quotes, or a list of them", value);
        }
        return all.stream().map(String::valueOf).toList();
    }

    /** A point, for a message. */
    public static String place(double x, double y) {
        return "(" + (float) x + ", " + (float) y + ")";
    }

    /** To so many significant digits, with no exponent and no trailing zeros. */
    public static String rounded(double value, int digits) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
