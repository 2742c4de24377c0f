package org.stratawave.script.internal.words

import static org.stratawave.script.internal.argument.Values.number
import static org.stratawave.script.internal.runtime.SessionBinding.sessionOf
import static org.stratawave.script.internal.words.EvaluationPoints.coordinates

import groovy.transform.CompileStatic
import groovy.transform.InheritConstructors
import org.stratawave.ContourRule
import org.stratawave.Grid
import org.stratawave.Layers
import org.stratawave.Medium
import org.stratawave.Rays
import org.stratawave.Shape
import org.stratawave.script.internal.argument.Interval
import org.stratawave.script.internal.argument.Options
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.session.RunContext
import org.stratawave.script.internal.session.Session
import org.stratawave.value.Point

/** The words that solve, and evaluate fields and the ingredients of the method. */
@CompileStatic
@InheritConstructors
abstract class AnswerWords extends ReservedWords {
    private static Medium mediumOf(Script script) {
        sessionOf(script).replacements.noteUse()
        return sessionOf(script).setup.walledMedium()
    }

    private static Shape shapeOf(Object given) {
        if (given instanceof Shape) {
            return (Shape) given
        }
        throw Values.mistake('the argument', 'a shape, such as circle(5)', given)
    }

    Object solve() {
        Session session = sessionOf(this)
        if (session.purpose == RunContext.Purpose.CHECK) {
            session.check()
            return new Unsolved()
        }
        return session.solve()
    }

    Object getSolve() { solve() }

    Object getSolution() { sessionOf(this).solution() }

    Object getMedium() { mediumOf(this) }

    Object getTotal() { sessionOf(this).total() }

    Object getScattered() { sessionOf(this).solution().scattered }

    Object getIncident() { sessionOf(this).incident() }

    Object total(Object... at) { EvaluationPoints.of('total', at.toList()).evaluate(sessionOf(this), sessionOf(this).total()) }

    Object scattered(Object... at) {
        return EvaluationPoints.of('scattered', at.toList()).evaluate(sessionOf(this), sessionOf(this).solution().scattered)
    }

    Object incident(Object... at) { EvaluationPoints.of('incident', at.toList()).evaluate(sessionOf(this), sessionOf(this).incident()) }

    Object grid(Map options) {
        Options named = new Options('grid', options)
        Interval x = named.interval('x')
        Interval y = named.interval('y')
        Point step = Values.steps(named.get('step'), 'step')
        return Grid.of(x.axis(step.x()), y.axis(step.y()))
    }

    Object phi(Object x, Object y, Object sourceX, Object sourceY) {
        Medium medium = mediumOf(this)
        sessionOf(this).computed = true
        List<Object> all = [x, y, sourceX, sourceY]
        if (!all.any { Values.isList(it) }) {
            return medium.phi(number(x, 'x'), number(y, 'y'), number(sourceX, 'x'), number(sourceY, 'y'))
        }
        return medium.phi(coordinates(all, 0, 'the x values'), coordinates(all, 1, 'the y values'),
                coordinates(all, 2, "the sources' x values"), coordinates(all, 3, "the sources' y values"))
    }

    Object flux(Object curve) { sessionOf(this).total().flux(shapeOf(curve)) }

    Object rays(Object x, Object y) { Rays.from(mediumOf(this), number(x, 'x'), number(y, 'y')) }

    Object contourRule(Map options = [:], Object x, Object y, Object sourceX, Object sourceY) {
        Options named = new Options('contourRule', options)
        Point target = Values.point([x, y], 'the target')
        Point source = Values.point([sourceX, sourceY], 'the source')
        return named.has('spacing')
                ? ContourRule.of(mediumOf(this), target, source, named.number('spacing'))
                : ContourRule.of(mediumOf(this), target, source)
    }

    Object layers(Object shape, Object nodes) {
        sessionOf(this).requireComputing()
        return Layers.of(mediumOf(this), shapeOf(shape), Values.whole(nodes, 'the number of nodes', 20, Integer.MAX_VALUE))
    }
}
