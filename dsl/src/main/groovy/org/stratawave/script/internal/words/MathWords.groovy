package org.stratawave.script.internal.words

import groovy.transform.CompileStatic
import groovy.transform.InheritConstructors
import java.util.function.DoubleUnaryOperator
import java.util.function.UnaryOperator
import org.apache.commons.math3.complex.Complex as Wide
import org.stratawave.Airy
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.arithmetic.Arithmetic
import org.stratawave.script.internal.arithmetic.Spacing
import org.stratawave.script.internal.table.Series
import org.stratawave.value.Complex

/** The mathematical words. Every word takes and gives Object, so that a script may define its own of the same name. */
@CompileStatic
@InheritConstructors
abstract class MathWords extends Script {
    private static double number(Object x) { Values.number(x, 'the argument') }

    private static Complex complexOf(Object x) { Values.complex(x, 'the argument') }

    private static Object either(Object x, DoubleUnaryOperator real, UnaryOperator<Wide> complex) {
        if (Values.isList(x)) {
            return new Series(Values.list(x, 'the list').collect { Object item -> either(item, real, complex) })
        }
        if (x instanceof Complex) {
            Wide result = complex.apply(new Wide(x.re(), x.im()))
            return new Complex(result.real, result.imaginary)
        }
        return real.applyAsDouble(number(x))
    }

    private static List<Object> items(Object[] values) {
        List<Object> all = values.length == 1 ? Values.list(values[0], 'a single argument') : values.toList()
        Values.numbers(all, 'the values')
        return all
    }

    Object getPi() { Math.PI }

    Object getI() { Complex.I }

    Object sin(Object x) { either(x, Math::sin, Wide::sin) }

    Object cos(Object x) { either(x, Math::cos, Wide::cos) }

    Object tan(Object x) { either(x, Math::tan, Wide::tan) }

    Object asin(Object x) { either(x, Math::asin, Wide::asin) }

    Object acos(Object x) { either(x, Math::acos, Wide::acos) }

    Object atan(Object x) { either(x, Math::atan, Wide::atan) }

    Object sinh(Object x) { either(x, Math::sinh, Wide::sinh) }

    Object cosh(Object x) { either(x, Math::cosh, Wide::cosh) }

    Object tanh(Object x) { either(x, Math::tanh, Wide::tanh) }

    Object exp(Object x) { either(x, Math::exp, Wide::exp) }

    Object log(Object x) { either(x, Math::log, Wide::log) }

    Object sqrt(Object x) { either(x, Math::sqrt, Wide::sqrt) }

    Object log10(Object x) { Math.log10(number(x)) }

    Object cbrt(Object x) { Math.cbrt(number(x)) }

    Object pow(Object x, Object y) { Arithmetic.power(x, y) }

    Object atan2(Object y, Object x) { Math.atan2(number(y), number(x)) }

    Object hypot(Object x, Object y) { Math.hypot(number(x), number(y)) }

    Object sign(Object x) { Math.signum(number(x)) }

    Object floor(Object x) { Math.floor(number(x)) }

    Object ceil(Object x) { Math.ceil(number(x)) }

    Object round(Object x) { Math.copySign(Math.floor(Math.abs(number(x)) + 0.5d), number(x)) + 0d }

    Object min(Object... values) { items(values).inject { a, b -> number(a) <= number(b) || Double.isNaN(number(a)) ? a : b } }

    Object max(Object... values) { items(values).inject { a, b -> Double.isNaN(number(b)) || number(b) > number(a) ? b : a } }

    Object abs(Object x) { x instanceof Number ? (number(x) < 0d ? Arithmetic.minus(0, x) : x) : complexOf(x).abs() }

    Object complex(Object re, Object im) { new Complex(number(re), number(im)) }

    Object real(Object z) { complexOf(z).re() }

    Object imag(Object z) { complexOf(z).im() }

    Object conj(Object z) { complexOf(z).conjugate() }

    Object arg(Object z) { complexOf(z).arg() }

    Object airyAi(Object z) { Airy.ai(number(z)) }

    Object airyBi(Object z) { Airy.bi(number(z)) }

    Object airyAiPrime(Object z) { Airy.aiPrime(number(z)) }

    Object airyBiPrime(Object z) { Airy.biPrime(number(z)) }

    Object linspace(Object first, Object last, Object count) { new Series(Spacing.linear(first, last, count)) }

    Object logspace(Object first, Object last, Object count) { new Series(Spacing.logarithmic(first, last, count)) }
}
