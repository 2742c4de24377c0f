package org.stratawave.script.internal.words

import groovy.transform.CompileStatic
import groovy.transform.InheritConstructors
import java.util.function.BiFunction
import java.util.function.DoubleUnaryOperator
import java.util.function.Function
import java.util.function.UnaryOperator
import org.stratawave.Airy
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.arithmetic.Arithmetic
import org.stratawave.script.internal.arithmetic.Elementwise
import org.stratawave.script.internal.arithmetic.Spacing
import org.stratawave.script.internal.table.Series
import org.stratawave.value.Complex

import org.apache.commons.math3.complex.Complex as Wide

/** The mathematical words. Every word takes and gives Object, so that a script may define its own of the same name. */
@CompileStatic
@InheritConstructors
abstract class MathWords extends Script {
    private static double number(Object x) { Values.number(x, 'the argument') }

    private static Complex complexOf(Object x) { Values.complex(x, 'the argument') }

    private static Object either(Object given, DoubleUnaryOperator real, UnaryOperator<Wide> complex) {
        return Elementwise.of(given) { Object x ->
            if (x instanceof Complex) {
                Wide result = complex.apply(new Wide(x.re(), x.im()))
                return new Complex(result.real, result.imaginary)
            }
            return real.applyAsDouble(number(x))
        }
    }

    private static Object ofReal(Object given, DoubleUnaryOperator function) {
        return Elementwise.of(given, (Object x) -> function.applyAsDouble(number(x)))
    }

    private static Object ofReals(Object first, Object second, BiFunction<Double, Double, Object> function) {
        return Elementwise.ofPair(first, second, (Object a, Object b) -> function.apply(number(a), number(b)))
    }

    private static Object ofComplex(Object given, Function<Complex, Object> function) {
        return Elementwise.of(given, (Object z) -> function.apply(complexOf(z)))
    }

    private static Object modulus(Object x) { x instanceof Number ? (number(x) < 0d ? Arithmetic.minus(0, x) : x) : complexOf(x).abs() }

    /** Halves go away from zero. */
    private static double rounded(double x) { Math.copySign(Math.floor(Math.abs(x) + 0.5d), x) + 0d }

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

    Object log10(Object x) { ofReal(x, Math::log10) }

    Object cbrt(Object x) { ofReal(x, Math::cbrt) }

    Object pow(Object x, Object y) { Elementwise.ofPair(x, y, Arithmetic::power) }

    Object atan2(Object y, Object x) { ofReals(y, x, (Double a, Double b) -> Math.atan2(a, b)) }

    Object hypot(Object x, Object y) { ofReals(x, y, (Double a, Double b) -> Math.hypot(a, b)) }

    Object sign(Object x) { ofReal(x, Math::signum) }

    Object floor(Object x) { ofReal(x, Math::floor) }

    Object ceil(Object x) { ofReal(x, Math::ceil) }

    Object round(Object x) { ofReal(x, MathWords::rounded) }

    Object min(Object... values) { items(values).inject { a, b -> number(a) <= number(b) || Double.isNaN(number(a)) ? a : b } }

    Object max(Object... values) { items(values).inject { a, b -> Double.isNaN(number(b)) || number(b) > number(a) ? b : a } }

    Object abs(Object x) { Elementwise.of(x, MathWords::modulus) }

    Object complex(Object re, Object im) { ofReals(re, im, Complex::new) }

    Object real(Object z) { ofComplex(z, (Complex each) -> each.re()) }

    Object imag(Object z) { ofComplex(z, (Complex each) -> each.im()) }

    Object conj(Object z) { ofComplex(z, (Complex each) -> each.conjugate()) }

    Object arg(Object z) { ofComplex(z, (Complex each) -> each.arg()) }

    Object airyAi(Object z) { ofReal(z, Airy::ai) }

    Object airyBi(Object z) { ofReal(z, Airy::bi) }

    Object airyAiPrime(Object z) { ofReal(z, Airy::aiPrime) }

    Object airyBiPrime(Object z) { ofReal(z, Airy::biPrime) }

    Object linspace(Object first, Object last, Object count) { new Series(Spacing.linear(first, last, count)) }

    Object logspace(Object first, Object last, Object count) { new Series(Spacing.logarithmic(first, last, count)) }
}
