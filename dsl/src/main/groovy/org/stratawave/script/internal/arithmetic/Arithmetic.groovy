package org.stratawave.script.internal.arithmetic

import groovy.transform.CompileStatic
import java.util.function.BinaryOperator
import org.codehaus.groovy.runtime.InvokerHelper
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.output.GridValues
import org.stratawave.script.internal.table.Series
import org.stratawave.value.Complex

/** What a script's operators are compiled to. Whole numbers never overflow, and complex ones go on either side. */
@CompileStatic
class Arithmetic {
    /** Larger exact powers would only exhaust the memory. */
    private static final int MOST_BITS = 1 << 16

    /** Up to here repeated products are as accurate as the logarithm, and exact for I**2 and its like. */
    private static final double MOST_FACTORS = 64d

    static Object plus(Object a, Object b) {
        if (a instanceof Double && b instanceof Double) {
            return ((Double) a).doubleValue() + ((Double) b).doubleValue()
        }
        if (isWhole(a) && isWhole(b)) {
            return narrowed(big(a).add(big(b)), a, b)
        }
        return other(a, 'plus', b, Arithmetic::plus)
    }

    static Object minus(Object a, Object b) {
        if (a instanceof Double && b instanceof Double) {
            return ((Double) a).doubleValue() - ((Double) b).doubleValue()
        }
        if (isWhole(a) && isWhole(b)) {
            return narrowed(big(a).subtract(big(b)), a, b)
        }
        return other(a, 'minus', b, Arithmetic::minus)
    }

    static Object times(Object a, Object b) {
        if (a instanceof Number && b instanceof Number && (a instanceof Double || b instanceof Double)) {
            return ((Number) a).doubleValue() * ((Number) b).doubleValue()
        }
        if (isWhole(a) && isWhole(b)) {
            return narrowed(big(a).multiply(big(b)), a, b)
        }
        return other(a, a instanceof Complex || (a instanceof Number && b instanceof Complex) ? 'times' : 'multiply', b, Arithmetic::times)
    }

    static Object divide(Object a, Object b) {
        if (a instanceof Number && b instanceof Number) {
            return ((Number) a).doubleValue() / ((Number) b).doubleValue()
        }
        return other(a, 'div', b, Arithmetic::divide)
    }

    static Object power(Object a, Object b) {
        if (isWhole(a) && b instanceof Integer && (int) b >= 0 && big(a).bitLength() * ((Integer) b).longValue() < MOST_BITS) {
            return narrowed(big(a).pow((int) b), a, b)
        }
        if (a instanceof Number && b instanceof Number) {
            return Math.pow(((Number) a).doubleValue(), ((Number) b).doubleValue())
        }
        if ((a instanceof Complex || b instanceof Complex) && [a, b].every { it instanceof Number || it instanceof Complex }) {
            return complexPower(Values.complex(a, 'the base'), Values.complex(b, 'the exponent'))
        }
        return other(a, 'power', b, Arithmetic::power)
    }

    private static Complex complexPower(Complex base, Complex exponent) {
        double n = exponent.re()
        if (exponent.im() == 0d && n == Math.rint(n) && Math.abs(n) <= MOST_FACTORS) {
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
        if (Values.isList(angle) && Values.list(angle, 'the angles').every { it instanceof Number }) {
            return Elementwise.of(angle, Arithmetic::degrees)
        }
        return angle instanceof Number ? Math.toRadians(((Number) angle).doubleValue()) : InvokerHelper.getProperty(angle, 'degrees')
    }

    /** Groovy's own would turn a series into a plain list, which a product then repeats. */
    static Object negative(Object a) {
        if (Series.isLike(a) || GridValues.isLike(a) || a?.getClass()?.array) {
            return Elementwise.of(a, Arithmetic::negative)
        }
        if (a instanceof Complex) {
            return ((Complex) a).unaryMinus()
        }
        return isWhole(a) ? minus(0, a) : InvokerHelper.unaryMinus(a)
    }



    static boolean isWhole(Object value) {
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

    private static Object other(Object a, String method, Object b, BinaryOperator<Object> operator) {
        boolean complex = (a instanceof Complex && b instanceof Number) || (a instanceof Number && b instanceof Complex)
        Object listed = complex || (a instanceof Complex && b instanceof Complex) ? null : ListArithmetic.of(a, method, b, operator)
        if (listed != null) {
            return listed
        }
        Object left = complex ? Values.complex(a, '') : a
        Object right = complex ? Values.complex(b, '') : b
        return InvokerHelper.invokeMethod(left, method, [right].toArray())
    }
}
