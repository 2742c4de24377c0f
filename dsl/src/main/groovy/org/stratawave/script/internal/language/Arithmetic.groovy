package org.stratawave.script.internal.language

import groovy.transform.CompileStatic
import org.codehaus.groovy.runtime.InvokerHelper
import org.stratawave.script.internal.session.Values
import org.stratawave.value.Complex

/** What a script's operators are compiled to. Whole numbers never overflow, and complex ones go on either side. */
@CompileStatic
class Arithmetic {
    /** Larger exact powers would only exhaust the memory. */
    private static final int MOST_BITS = 1 << 16

    static Object plus(Object a, Object b) {
        if (a instanceof Double && b instanceof Double) {
            return ((Double) a).doubleValue() + ((Double) b).doubleValue()
        }
        if (isWhole(a) && isWhole(b)) {
            return narrowed(big(a).add(big(b)), a, b)
        }
        return other(a, 'plus', b)
    }

    static Object minus(Object a, Object b) {
        if (a instanceof Double && b instanceof Double) {
            return ((Double) a).doubleValue() - ((Double) b).doubleValue()
        }
        if (isWhole(a) && isWhole(b)) {
            return narrowed(big(a).subtract(big(b)), a, b)
        }
        return other(a, 'minus', b)
    }

    static Object times(Object a, Object b) {
        if (a instanceof Number && b instanceof Number && (a instanceof Double || b instanceof Double)) {
            return ((Number) a).doubleValue() * ((Number) b).doubleValue()
        }
        if (isWhole(a) && isWhole(b)) {
            return narrowed(big(a).multiply(big(b)), a, b)
        }
        return other(a, a instanceof Complex || (a instanceof Number && b instanceof Complex) ? 'times' : 'multiply', b)
    }

    static Object divide(Object a, Object b) {
        if (a instanceof Number && b instanceof Number) {
            return ((Number) a).doubleValue() / ((Number) b).doubleValue()
        }
        return other(a, 'div', b)
    }

    static Object power(Object a, Object b) {
        if (isWhole(a) && b instanceof Integer && (int) b >= 0 && big(a).bitLength() * ((Integer) b).longValue() < MOST_BITS) {
            return narrowed(big(a).pow((int) b), a, b)
        }
        if (a instanceof Number && b instanceof Number) {
            return Math.pow(((Number) a).doubleValue(), ((Number) b).doubleValue())
        }
        if (a instanceof Complex || b instanceof Complex) {
            return complexPower(Values.complex(a, 'the base'), Values.complex(b, 'the exponent'))
        }
        return other(a, 'power', b)
    }

    private static Complex complexPower(Complex base, Complex exponent) {
        double n = exponent.re()
        if (exponent.im() == 0d && n == Math.rint(n) && Math.abs(n) <= 64d) {
            Complex product = Complex.ONE
            for (int k = 0; k < Math.abs(n); k++) {
                product = product.times(base)
            }
            return n < 0d ? Complex.ONE.div(product) : product
        }
        return base.abs() == 0d && n > 0d ? Complex.ZERO : exponent.times(new Complex(Math.log(base.abs()), base.arg())).exp()
    }

    /** For what is assigned to a variable that was declared int or long, which would drop the high bits. */
    static Object fitting(Object value, int bits) {
        if (value instanceof Number && Math.abs(((Number) value).doubleValue()) >= Math.pow(2d, bits - 1d)
                && !(isWhole(value) && big(value).bitLength() < bits)) {
            throw new IllegalArgumentException(
                    "${value} does not fit in ${bits == 32 ? 'an int' : 'a long'}: declare the variable with def")
        }
        return value
    }

    static Object degrees(Object angle) {
        return angle instanceof Number ? Math.toRadians(((Number) angle).doubleValue()) : InvokerHelper.getProperty(angle, 'degrees')
    }

    /** A range's step and by, counted in decimals: in doubles, (0..0.3).step(0.1) would lose its end. */
    static Object stepped(Object range, String method, Object[] arguments) {
        if (!(range instanceof Range && ((Range) range).from instanceof Number && arguments[0] instanceof Double)) {
            return InvokerHelper.invokeMethod(range, method, arguments)
        }
        double[] ends = Values.ends(range, 'the range')
        boolean open = range instanceof NumberRange && range.toString().contains('..<')
        List<Double> values = Spacing.stepped(ends[0], ends[1], (double) arguments[0], open)
        return arguments.length > 1 ? values.each((Closure) arguments[1]) : values
    }

    private static boolean isWhole(Object value) {
        return value instanceof Integer || value instanceof Long || value instanceof BigInteger
    }

    private static BigInteger big(Object whole) {
        return whole instanceof BigInteger ? (BigInteger) whole : BigInteger.valueOf(((Number) whole).longValue())
    }

    /** The type that Groovy would give, or the next that holds the value. */
    private static Object narrowed(BigInteger value, Object a, Object b) {
        if (value.bitLength() >= 64 || a instanceof BigInteger || b instanceof BigInteger) {
            return value
        }
        if (value.bitLength() < 32 && a instanceof Integer && b instanceof Integer) {
            return value.intValue()
        }
        return value.longValue()
    }

    private static Object other(Object a, String method, Object b) {
        boolean complex = (a instanceof Complex && b instanceof Number) || (a instanceof Number && b instanceof Complex)
        Object left = complex ? Values.complex(a, '') : a
        Object right = complex ? Values.complex(b, '') : b
        return InvokerHelper.invokeMethod(left, method, [right].toArray())
    }
}
