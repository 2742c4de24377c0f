package org.stratawave.script.internal.words

import static org.stratawave.script.internal.argument.Values.number
import static org.stratawave.script.internal.runtime.SessionBinding.sessionOf

import groovy.transform.CompileStatic
import groovy.transform.InheritConstructors
import java.util.function.UnaryOperator
import org.stratawave.MatrixKind
import org.stratawave.Medium
import org.stratawave.Method
import org.stratawave.Wave
import org.stratawave.script.internal.argument.Options
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.session.Session
import org.stratawave.script.internal.setup.BodyStatements
import org.stratawave.script.internal.setup.MediumDescription
import org.stratawave.script.internal.setup.ProfileStatements
import org.stratawave.script.internal.setup.Setup
import org.stratawave.script.internal.setup.Units
import org.stratawave.value.Complex
import org.stratawave.value.Point

/** The statements that describe a problem. */
@CompileStatic
@InheritConstructors
abstract class ProblemWords extends ShapeWords {
    static Object change(Script script, UnaryOperator<Setup> change) {
        Session session = sessionOf(script)
        session.setup = change.apply(session.setup)
        session.history.add(session.setup)
        return null
    }

    static Object describe(Script script, UnaryOperator<MediumDescription> step) {
        return change(script, (Setup setup) -> setup.medium(step.apply(setup.medium())))
    }

    private static double finite(Object value, String name) {
        if (!Double.isFinite(number(value, name))) {
            throw Values.mistake(name, 'a finite number', value)
        }
        return number(value, name)
    }

    private static Complex energyOf(Object value) {
        if (value instanceof Complex) {
            // It refuses gain.
            Medium.of((Complex) value, 1)
            return (Complex) value
        }
        return Complex.of(finite(value, 'the energy'))
    }

    static Object add(Script script, Wave wave, Options options) {
        Wave scaled = options.has('amplitude') ? wave.times(Values.complex(options.get('amplitude'), 'amplitude')) : wave
        options.finish('a plane wave that has a horizontal wavenumber')
        return change(script, (Setup setup) -> setup.wave(scaled))
    }

    Object energy(Object value) { describe(this, (MediumDescription old) -> old.withEnergy(energyOf(value))) }

    Object gradient(Object value) { describe(this, (MediumDescription old) -> old.withGradient(finite(value, 'the gradient'))) }

    Object acoustics(Map options) {
        Session session = sessionOf(this)
        return describe(this, (MediumDescription old) ->
                ProfileStatements.acoustics(old, new Options('acoustics', options), session::profileFile))
    }

    Object optics(Map options) {
        Session session = sessionOf(this)
        return describe(this, (MediumDescription old) ->
                ProfileStatements.optics(old, new Options('optics', options), session::profileFile))
    }

    Object quantum(Map options) { describe(this, (MediumDescription old) -> Units.quantum(old, new Options('quantum', options))) }

    Object obstacle(Map options = [:], Object shape) {
        return change(this, (Setup setup) -> BodyStatements.obstacle(setup, shape, new Options('obstacle', options)))
    }

    Object cavity(Map options = [:], Object shape) {
        return change(this, (Setup setup) -> BodyStatements.cavity(setup, shape, new Options('cavity', options)))
    }

    Object source(Map options = [:], Object... place) {
        Object given = place.length == 1 ? place[0] : place.toList()
        Point point = Values.point(given, 'the position of a source, as in source -20, -10,')
        return add(this, Wave.source(point.x(), point.y()), new Options('source', options))
    }

    Object planeWave(Map options = [:], Object xi) {
        return add(this, Wave.plane(number(xi, 'the horizontal wavenumber')), new Options('planeWave', options))
    }

    Object planeWave(Map options) {
        Options named = new Options('planeWave', options)
        return add(this, Wave.planeAtAngle(named.number('angle')), named)
    }

    Object boundaryData(Object values) {
        if (!(values instanceof Closure) || ((Closure) values).maximumNumberOfParameters != 2) {
            throw new IllegalArgumentException('boundaryData takes a function of x and y, as in boundaryData { x, y -> x*y }')
        }
        return change(this, (Setup setup) -> setup.data((Closure) values))
    }

    Object tolerance(Object value) { change(this, (Setup setup) -> setup.tolerance(number(value, 'the tolerance'))) }

    Object nodes(Object count) {
        int fixed = count == Method.AUTOMATIC ? 0 : Values.whole(count, 'the number of nodes', 20, Integer.MAX_VALUE)
        return change(this, (Setup setup) -> setup.nodes(fixed))
    }

    Object solver(Object method) {
        Map<String, Object> named = Map.<String, Object> of(
                'lu', Method.LU, 'gmres', Method.GMRES, 'dense', MatrixKind.DENSE, 'compressed', MatrixKind.COMPRESSED)
        Object chosen = method instanceof CharSequence ? named[method.toString()] : method
        if (chosen instanceof MatrixKind) {
            return change(this, (Setup setup) -> setup.matrix((MatrixKind) chosen))
        } else if (!(chosen instanceof Method)) {
            throw Values.mistake('the solver', 'lu, gmres, dense, compressed or auto', method)
        }
        return change(this, (Setup setup) ->
                (chosen == Method.AUTOMATIC ? setup.matrix(MatrixKind.AUTOMATIC) : setup).method((Method) chosen))
    }

    Object getLu() { Method.LU }

    Object getGmres() { Method.GMRES }

    Object getAuto() { Method.AUTOMATIC }

    Object reset() { change(this, (Setup setup) -> Setup.EMPTY) }

    Object getReset() { reset() }
}
