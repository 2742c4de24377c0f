package org.stratawave.script.internal.words

import static org.stratawave.script.internal.runtime.SessionBinding.sessionOf
import static org.stratawave.script.internal.argument.Values.number
import static org.stratawave.script.internal.argument.Values.numbers

import groovy.transform.CompileStatic
import groovy.transform.InheritConstructors
import org.stratawave.ContourRule
import org.stratawave.Field
import org.stratawave.Grid
import org.stratawave.Layers
import org.stratawave.Medium
import org.stratawave.Mode
import org.stratawave.Problem
import org.stratawave.Rays
import org.stratawave.Shape
import org.stratawave.script.internal.argument.Interval
import org.stratawave.script.internal.argument.Options
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.arithmetic.Elementwise
import org.stratawave.script.internal.session.Host
import org.stratawave.script.internal.session.Session
import org.stratawave.value.Complex
import org.stratawave.value.Point

/** The words that compute. */
@CompileStatic
@InheritConstructors
abstract class AnswerWords extends ProblemWords {
    private static Medium mediumOf(Script script) { sessionOf(script).setup.medium().build() }

    private static Shape shapeOf(Object given) {
        if (given instanceof Shape) {
            return (Shape) given
        }
        throw Values.mistake('the argument', 'a shape, such as circle(5)', given)
    }

    /** One of several coordinates, of which some are lists. A single number holds for every point. */
    private static double[] coordinates(Object[] all, int which, String name) {
        if (!(all[which] instanceof Number)) {
            return numbers(all[which], name)
        }
        double[] same = new double[Values.list(all.find { Values.isList(it) }, name).size()]
        Arrays.fill(same, number(all[which], name))
        return same
    }

    /** At a point, at two lists of coordinates, at a list of points or on a grid. */
    private static Object evaluate(Field field, Object[] at) {
        if (at.length == 2) {
            return at.any { Values.isList(it) }
                    ? field.at(coordinates(at, 0, 'the x values'), coordinates(at, 1, 'the y values'))
                    : field.at(number(at[0], 'x'), number(at[1], 'y'))
        }
        if (at.length != 1 || !(at[0] instanceof Grid || at[0] instanceof Point || Values.isList(at[0]))) {
            throw new IllegalArgumentException('a field takes x and y, two lists of them, a list of points, or a grid')
        }
        if (at[0] instanceof Grid) {
            return field.on((Grid) at[0])
        }
        if (at[0] instanceof Point || Values.list(at[0], '')[0] instanceof Number) {
            Point point = Values.point(at[0], 'the place')
            return field.at(point.x(), point.y())
        }
        List<Point> points = Values.points(at[0], 'the points')
        return field.at(points*.x() as double[], points*.y() as double[])
    }

    Object solve() {
        Session session = sessionOf(this)
        if (session.purpose == Host.Purpose.CHECK) {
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

    Object total(Object... at) { evaluate(sessionOf(this).total(), at) }

    Object scattered(Object... at) { evaluate(sessionOf(this).solution().scattered, at) }

    Object incident(Object... at) { evaluate(sessionOf(this).incident(), at) }

    Object grid(Map options) {
        Options named = new Options('grid', options)
        Interval x = Values.interval(named.get('x'), 'x')
        Interval y = Values.interval(named.get('y'), 'y')
        return Grid.of(x.first(), x.last(), y.first(), y.last(), named.number('step'))
    }

    Object phi(Object x, Object y, Object sourceX, Object sourceY) {
        Medium medium = mediumOf(this)
        Object[] all = [x, y, sourceX, sourceY].toArray()
        if (!all.any { Values.isList(it) }) {
            return medium.phi(number(x, 'x'), number(y, 'y'), number(sourceX, 'x'), number(sourceY, 'y'))
        }
        return medium.phi(coordinates(all, 0, 'the x values'), coordinates(all, 1, 'the y values'),
                coordinates(all, 2, "the sources' x values"), coordinates(all, 3, "the sources' y values"))
    }

    Object flux(Object curve) { sessionOf(this).total().flux(shapeOf(curve)) }

    Object transmissionLoss(Object... at) {
        if (at.any { it instanceof Grid }) {
            throw new IllegalArgumentException("transmissionLoss takes points; over a window, plot with part: 'loss'")
        }
        Field total = sessionOf(this).total()
        Point source = total.problem.waves*.position.find()
        if (source == null) {
            throw new IllegalArgumentException('transmission loss needs a source')
        }
        Medium medium = total.problem.medium
        return Elementwise.of(evaluate(total, at), (Object u) -> medium.transmissionLoss((Complex) u, source.y()))
    }

    Object modes(Object range) {
        Session session = sessionOf(this)
        Interval ends = Values.interval(range, 'the energies')
        Problem problem = session.setup.geometry()
        // A range below every mode makes the checks, and no search.
        problem.modes(-Double.MAX_VALUE / 4, -Double.MAX_VALUE / 4)
        session.requireComputing()
        List<Mode> modes = problem.modes(ends.first(), ends.last())
        session.say("found ${modes.size()} modes")
        return modes
    }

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
