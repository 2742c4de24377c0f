package org.stratawave.script.internal.words

import static org.stratawave.script.internal.argument.Values.number
import static org.stratawave.script.internal.runtime.SessionBinding.sessionOf

import groovy.transform.CompileStatic
import groovy.transform.InheritConstructors
import org.codehaus.groovy.runtime.InvokerHelper
import org.stratawave.Shape
import org.stratawave.script.internal.argument.Interval
import org.stratawave.script.internal.argument.Options
import org.stratawave.script.internal.argument.Values
import org.stratawave.value.Point

/** The words for shapes. */
@CompileStatic
@InheritConstructors
abstract class ShapeWords extends MathWords {
    private static Closure formula(Object given, String example) {
        if (given instanceof Closure) {
            return (Closure) given
        }
        throw Values.mistake('the argument', "a formula in t, as in ${example}", given)
    }

    Object polar(Object radius) {
        Closure formula = formula(radius, '< polar 9+2*sin(5*t) >')
        return Shape.polar { double t -> number(formula.call(t), 'the radius') }
    }

    Object curve(Object x, Object y) {
        Closure across = formula(x, '< curve 2*cos(t), sin(t) >')
        Closure up = formula(y, '< curve 2*cos(t), sin(t) >')
        return Shape.curve { double t -> new Point(number(across.call(t), 'x'), number(up.call(t), 'y')) }
    }

    Object curve(Object point) {
        Closure formula = formula(point, 'curve { t -> [2*cos(t), sin(t)] }')
        return Shape.curve { double t -> Values.point(formula.call(t), 'what the formula gives') }
    }

    Object arc(Object range, Object point) {
        Interval ends = Values.interval(range, "the arc's range of t")
        Closure formula = formula(point, 'arc(0..pi) { t -> [cos(t), sin(t)] }')
        return Shape.arc(ends.first(), ends.last()) { double t -> Values.point(formula.call(t), 'what the formula gives') }
    }

    Object circle(Object radius) { Shape.circle(number(radius, 'the radius')) }

    Object ellipse(Object a, Object b) { Shape.ellipse(number(a, 'a semi-axis'), number(b, 'a semi-axis')) }

    Object polygon(Object... corners) {
        return Shape.polygon(Values.points(corners.length == 1 ? corners[0] : corners, 'the corners'))
    }

    Object screen(Object from, Object to) { Shape.screen(Values.point(from, 'an end'), Values.point(to, 'an end')) }

    Object screen(Object... corners) {
        // In release 0.1 the word took only two arguments, and other calls reached a script's own closure.
        Object own = binding.hasVariable('screen') ? binding.getVariable('screen') : null
        if (own instanceof Closure) {
            return InvokerHelper.invokeClosure(own, corners)
        }
        return Shape.screen(Values.points(corners.length == 1 ? corners[0] : corners, 'the corners'))
    }

    Object outline(Map options = [:], Object from) { OutlineStatement.outline(sessionOf(this), from, new Options('outline', options)) }
}
