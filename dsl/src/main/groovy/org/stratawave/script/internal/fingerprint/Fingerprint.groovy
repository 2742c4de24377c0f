package org.stratawave.script.internal.fingerprint

import groovy.transform.CompileStatic
import java.lang.reflect.Field as Member
import java.nio.file.Path
import org.codehaus.groovy.runtime.CurriedClosure
import org.codehaus.groovy.runtime.MethodClosure
import org.stratawave.Body
import org.stratawave.Boundary
import org.stratawave.Field
import org.stratawave.FieldGrid
import org.stratawave.Problem
import org.stratawave.Shape
import org.stratawave.Solution
import org.stratawave.Wave
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.file.Hash
import org.stratawave.script.internal.runtime.KeptFunction
import org.stratawave.script.internal.runtime.Members
import org.stratawave.script.internal.runtime.ScriptLoader
import org.stratawave.script.internal.session.Session
import org.stratawave.script.internal.setup.MediumDescription
import org.stratawave.script.internal.setup.Setup
import org.stratawave.script.internal.setup.Units
import org.stratawave.value.Complex
import org.stratawave.value.Point

/**
 * Hashes what a study's results depend on: its code, and the functions and variables that the code names, in turn.
 * Journals store these hashes, so a change to what is hashed would make every stored study look out of date.
 */
@CompileStatic
class Fingerprint {
    private static final Map<String, String> FIELDS =
            [INCIDENT: 'incident field', SCATTERED: 'scattered field', TOTAL: 'total field', MODE: 'mode']

    /** By a description for the user. */
    final Map<String, String> parts = new TreeMap<>()

    /** Every name that the code uses. */
    final Set<String> names = new TreeSet<>()

    final List<String> statements = []

    private final Session session
    private final Set<String> parameters
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<Object, Boolean>())

    Fingerprint(Session session, Set<String> parameters) {
        this.session = session
        this.parameters = parameters
    }

    void addStudy(Closure body) {
        parts["the study's code"] = Hash.of(code(loaderOf(body).closures[body.getClass().name], body.thisObject))
        for (Member field : Members.of(body)) {
            if (!(Members.nameOf(field) in parameters)) {
                parts["the variable ${Members.nameOf(field)}".toString()] = Hash.of(text(field.get(body)))
            }
        }
        Setup setup = session.setup
        MediumDescription medium = setup.medium()
        Units units = medium.units()
        parts['the problem set before the study'] = Hash.of(text([
                medium.complete ? medium.energy() : Double.NaN, medium.gradient(), units.kind().word(), units.length(), units.tone(),
                setup.bodies().collect { Setup.Placed each -> [each.shape(), each.boundary(), each.cavity()] },
                setup.waves(), setup.data(), setup.settings().tolerance, setup.settings().nodes, setup.method()?.name() ?: '']))
        List<String> asking = statements.findAll { String statement -> statement =~ /\bparam\b/ }
        Map<String, Object> given = new HashMap<>(session.host.given)
        given.putAll(session.host.parameters)
        given.each { String name, Object value ->
            // A name that is computed could be any.
            if (asking.any { it.contains(name) || it =~ /\bparam\b(?! ?\(? ?['"]\w+['"] ?,)/ }) {
                parts["the parameter ${name}".toString()] = Hash.of(text(value))
            }
        }
    }

    private static ScriptLoader loaderOf(Object value) {
        if (!Members.isFromScript(value)) {
            throw new IllegalArgumentException('the body of a study must be a { … } block of the script')
        }
        return (ScriptLoader) value.getClass().classLoader
    }

    private String code(String source, Object script) {
        Code code = new Code(source ?: '')
        statements.addAll(code.statements())
        for (String name : code.names()) {
            if (names.add(name) && !(name in parameters)) {
                follow(name, script)
            }
        }
        return code.statements().join('\n')
    }

    private void follow(String name, Object script) {
        boolean own = script != null && Members.isFromScript(script)
        String definition = own ? loaderOf(script).definitions[name] : null
        Member field = own ? Members.of(script).find { Member each -> each.name == name } : null
        if (definition != null) {
            parts["the definition of ${name}".toString()] = Hash.of(code(definition, script))
        } else if (field != null || session.variables.containsKey(name)) {
            Object value = field != null ? field.get(script) : session.variables[name]
            parts["the value of ${name}".toString()] = Hash.of(text(value))
        }
    }

    /** The same for equal values, in any run. */
    String text(Object value) {
        if (value instanceof Number && !(value instanceof BigInteger || value instanceof Long)) {
            return Double.toHexString(((Number) value).doubleValue() + 0d)
        }
        if (value == null || value instanceof CharSequence || value instanceof Range) {
            return "'${value instanceof Range ? value.inspect() : value}'"
        }
        if (!open.add(value)) {
            return 'itself'
        }
        String text = Hash.of(composite(value))
        open.remove(value)
        return text
    }

    private String composite(Object value) {
        if (value instanceof Map) {
            return ((Map) value).collect { Object key, Object item -> text(key) + ':' + text(item) }.join(',')
        }
        if (Values.isList(value) && !(value instanceof Path)) {
            return Values.list(value, 'a list').collect { Object item -> text(item) }.join(',')
        }
        if (value instanceof Closure) {
            return closure((Closure) value)
        }
        if (Members.isFromScript(value) && !(value instanceof Script)) {
            return code(loaderOf(value).definitions[value.getClass().simpleName], value) + members(value)
        }
        if (value instanceof Boundary) {
            return value.signature
        }
        List<Object> pieces = piecesOf(value)
        if (pieces != null) {
            return text(pieces)
        }
        boolean plain = value.getClass().getMethod('toString').declaringClass == Object
        return value instanceof Random ? Hash.of(Members.serialised(value)) : plain ? value.getClass().name : value.toString()
    }

    private String members(Object value) {
        return Members.of(value).collect { Member field -> text(field.get(value)) }.join(',')
    }

    private String closure(Closure closure) {
        String function = KeptFunction.isInstance(closure) ? ((KeptFunction) closure).name : null
        function = MethodClosure.isInstance(closure) ? ((MethodClosure) closure).method : function
        if (function != null && closure.owner != null && Members.isFromScript(closure.owner)) {
            return code(loaderOf(closure.owner).definitions[function], closure.owner)
        }
        if (!Members.isFromScript(closure)) {
            return closure instanceof CurriedClosure ? text(closure.owner) : closure.getClass().name
        }
        return code(loaderOf(closure).closures[closure.getClass().name], closure.thisObject) + members(closure)
    }

    private static List<Object> piecesOf(Object value) {
        switch (value) {
            case Reference: return [((Reference) value).get()]
            case Complex: return [((Complex) value).re(), ((Complex) value).im()] as List<Object>
            case Shape: return [moments((Shape) value)] as List<Object>
            case Wave: return [((Wave) value).signature, ((Wave) value).amplitude] as List<Object>
            case Body: return [((Body) value).shape, ((Body) value).boundary, ((Body) value).cavity]
            case Solution: return [((Solution) value).total, ((Solution) value).nodes]
            case FieldGrid: return [((FieldGrid) value).field, ((FieldGrid) value).grid]
            case Field: return [FIELDS[((Field) value).kind.name()], ((Field) value).problem]
            case Problem:
                Problem problem = (Problem) value
                return [problem.medium, problem.bodies, problem.waves, problem.tolerance]
            default: return null
        }
    }

    /** Two sums over the curve, to twelve digits, because the last bits of a sine differ between machines. */
    private static String moments(Shape shape) {
        double across = 0d
        double up = 0d
        int index = 0
        for (Point point : shape.polyline) {
            double weight = (++index * 0.6180339887498949d) % 1d
            across += weight * point.x() + weight * weight * Math.abs(point.y())
            up += weight * point.y() + weight * weight * Math.abs(point.x())
        }
        return String.format(Locale.ROOT, '%.11e %.11e', across, up)
    }
}
