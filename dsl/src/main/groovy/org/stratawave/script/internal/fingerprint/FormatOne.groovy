package org.stratawave.script.internal.fingerprint

import groovy.transform.CompileStatic
import java.nio.file.Path
import org.codehaus.groovy.runtime.CurriedClosure
import org.codehaus.groovy.runtime.InvokerHelper
import org.codehaus.groovy.runtime.MethodClosure
import org.stratawave.Body
import org.stratawave.Boundary
import org.stratawave.CurveValue
import org.stratawave.Field
import org.stratawave.FieldGrid
import org.stratawave.Gradient
import org.stratawave.Medium
import org.stratawave.Mode
import org.stratawave.Phi
import org.stratawave.Problem
import org.stratawave.Shape
import org.stratawave.Solution
import org.stratawave.Wave
import org.stratawave.internal.constitutive.MaterialLaw
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.file.Hash
import org.stratawave.script.internal.runtime.KeptFunction
import org.stratawave.script.internal.runtime.Members
import org.stratawave.script.internal.runtime.ScriptLoader
import org.stratawave.script.internal.session.Session
import org.stratawave.script.internal.setup.BodyMaterials
import org.stratawave.script.internal.setup.MediumDescription
import org.stratawave.script.internal.setup.Setup
import org.stratawave.script.internal.setup.Units
import org.stratawave.script.internal.study.Study
import org.stratawave.script.internal.syntax.Lexer
import org.stratawave.script.internal.syntax.Token
import org.stratawave.value.Complex
import org.stratawave.value.Point

import java.lang.reflect.Field as Member

/**
 * The hashes in a journal of format 1, as release 0.1 made them from text. They miss many changes, so they serve only to
 * take over such a journal's results. Every detail must stay as it is, the texts of the values included.
 */
@CompileStatic
class FormatOne {
    /** Those whose text tells all about them. */
    private static final List<Class> PLAIN = [Boolean, Character, Number, Enum, Record, File, Path, Random, Medium] as List<Class>

    private static final Map<String, String> FIELDS =
            [INCIDENT: 'incident field', SCATTERED: 'scattered field', TOTAL: 'total field', MODE: 'mode']

    private final Map<String, String> parts = new TreeMap<>()
    private final Set<String> unrecorded = new TreeSet<>()
    private final Set<String> names = new TreeSet<>()
    private final List<String> statements = []
    private final FirstReleaseValues released

    /** A number with this many digits was not typed. */
    private static final int COMPUTED_DIGITS = 12

    /** The parts that hold something which release 0.1 computed otherwise, so that its hash cannot be had; and what. */
    private final Map<String, String> recomputed = [:]
    private final List<String> differences = []

    private final Session session
    private final Set<String> parameters
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<Object, Boolean>())

    private FormatOne(Session session, Set<String> parameters, Closure body) {
        this.session = session
        this.parameters = parameters
        released = new FirstReleaseValues(session)
        addStudy(body)
    }

    /** To compare with the stored hashes. The present fingerprint shows what they leave out. */
    static Study.FormatOneHashes of(Fingerprint present, Closure body, List<Map<String, Object>> cases, Map<String, String> stored) {
        FormatOne old = new FormatOne(present.session, cases[0].keySet(), body)
        List<String> keys = cases.collect { Map<String, Object> values -> Hash.of(old.text(new TreeMap<String, Object>(values))) }
        Set<String> unrecorded = old.unrecorded + present.unseen + (present.parts.keySet() - old.parts.keySet() - Study.DENSITIES)
        old.recomputed.each { String part, String difference ->
            if (stored.containsKey(part) && stored.get(part) != old.parts.get(part)) {
                old.parts.put(part, stored.get(part))
                unrecorded << "${part} (${difference})".toString()
            }
        }
        if (present.readsSettings) {
            unrecorded << 'the environment'
        }
        return new Study.FormatOneHashes(old.parts, keys, unrecorded, present.readsFiles)
    }

    private void addStudy(Closure body) {
        parts["the study's code"] = Hash.of(code(loaderOf(body).texts[body.getClass().name], body.thisObject))
        for (Member field : Members.of(body)) {
            if (!(Members.nameOf(field) in parameters)) {
                addValue("the variable ${Members.nameOf(field)}", field.get(body))
            }
        }
        Setup setup = session.setup
        MediumDescription medium = setup.medium()
        Units units = medium.units()
        addValue('the problem set before the study', !released.couldMake(setup) ? 'later' : [
                energyOf(medium), medium.gradient(), units.kind().word(), units.length(), units.tone(),
                setup.bodies().collect { Setup.Placed each -> [each.shape(), conditionOf(each.materials()), each.cavity()] },
                setup.waves(), setup.data(), setup.settings().tolerance, setup.settings().nodes, setup.method()?.name() ?: ''])
        List<String> asking = statements.findAll { String statement -> statement =~ /\bparam\b/ }
        Map<String, Object> given = new HashMap<>(session.host.parameters.given)
        given.putAll(session.host.parameters.typed)
        given.each { String name, Object value ->
            // A name that is computed could be any.
            if (asking.any { it.contains(name) || it =~ /\bparam\b(?! ?\(? ?['"]\w+['"] ?,)/ }) {
                addValue("the parameter ${name}", value)
            }
        }
    }

    private static double energyOf(MediumDescription medium) {
        MediumDescription.SquaredWavenumber squared = medium.squared()
        return squared instanceof MediumDescription.ByEnergy ? squared.energy().re() : Double.NaN
    }

    /** As the script gave it. */
    private static Object conditionOf(BodyMaterials materials) {
        List<Object> all = materials.all().collect { MaterialLaw each -> each.fixed ? (Object) each.placeholder() : each }
        return materials instanceof BodyMaterials.BySide ? all : all[0]
    }

    private void addValue(CharSequence description, Object value) {
        int before = differences.size()
        parts.put(description.toString(), Hash.of(text(value)))
        if (differences.size() > before) {
            recomputed.put(description.toString(), differences[before])
        }
    }

    private static ScriptLoader loaderOf(Object value) { (ScriptLoader) value.getClass().classLoader }

    private String code(String source, Object script) {
        List<Token> tokens = Lexer.scan(source ?: '').tokens()
        List<String> own = tokens.collect { Token token -> token.text() == ';' ? '\n' : token.text() }
                .join(' ').replaceAll('([{}]) (\n )+', '$1 ').replaceAll('(\n )+}', '}').split('\n')*.trim().findAll()
        statements.addAll(own)
        for (String name : namesIn(tokens)) {
            if (names.add(name) && !(name in parameters)) {
                follow(name, script)
            }
        }
        return own.join('\n')
    }

    /** The words that seem to name a variable or a function: not a member, and not an option's key. */
    private static Set<String> namesIn(List<Token> tokens) {
        Set<String> found = new TreeSet<>()
        tokens.eachWithIndex { Token token, int i ->
            Token before = tokens[Math.max(0, i - 1)]
            boolean key = i + 1 < tokens.size() && tokens[i + 1].text() == ':'
            key &= before.text() in ['(', '[', ',', '\n', 'record']
            if (token.kind() == Token.TokenKind.WORD && !key && (before.text() != '.' || tokens[i - 2].text() in ['binding', 'this'])) {
                found << token.text()
            } else if (token.kind() == Token.TokenKind.STRING) {
                token.text().findAll(~/\$\{[^}]*}|\$\w+/).each { String part -> found.addAll(part.findAll(~/[\p{L}_]\w*/)) }
            }
        }
        return found
    }

    private void follow(String name, Object script) {
        boolean own = script != null && Members.isFromScript(script)
        String definition = own ? loaderOf(script).definitions[name] : null
        Member field = own ? Members.of(script).find { Member each -> each.name == name } : null
        if (definition != null) {
            parts["the definition of ${name}".toString()] = Hash.of(code(definition, script))
        } else if (field != null || session.variables.containsKey(name)) {
            Object value = field != null ? field.get(script) : session.variables[name]
            addValue("the value of ${name}", value)
        }
    }

    private boolean isComputed(Object value) {
        if (value instanceof Double) {
            return session.computed && Double.isFinite((Double) value) && BigDecimal.valueOf((Double) value).precision() >= COMPUTED_DIGITS
        }
        return value instanceof Phi || value instanceof Gradient || value instanceof Mode || value instanceof CurveValue
                || (value instanceof Solution && ((Solution) value).problem.nodes == 0)
    }

    private String text(Object value) {
        if (isComputed(value)) {
            differences << 'the last digits of computed values now differ'
        }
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
            return signature(value)
        }
        if ((value instanceof Medium && !released.couldMake((Medium) value))
                || (value instanceof Problem && !released.couldMake((Problem) value))
                || (value instanceof Shape && ((Shape) value).holes)) {
            return 'later'
        }
        if (value instanceof Problem && ((Problem) value).boundaryData != null) {
            unrecorded << 'the boundary data of an earlier solution'
        }
        if (value instanceof Shape && ((Shape) value).fitError > 0) {
            differences << 'outlines are now fitted differently'
        }
        List<Object> pieces = piecesOf(value)
        if (pieces != null) {
            return text(pieces)
        }
        if (!PLAIN.any { Class type -> type.isInstance(value) }) {
            unrecorded << "what is in a ${value.getClass().simpleName}".toString()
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
            unrecorded << 'what is in a curried, composed or memoised closure, or a method pointer'
            return closure instanceof CurriedClosure ? text(closure.owner) : closure.getClass().name
        }
        return code(loaderOf(closure).texts[closure.getClass().name], closure.thisObject) + members(closure)
    }

    /** Of a boundary or a wave. It is not public, so that programs cannot come to rely on it. */
    private static String signature(Object value) { (String) InvokerHelper.invokeMethod(value, 'signature', null) }

    private static List<Object> piecesOf(Object value) {
        switch (value) {
            case Reference: return [((Reference) value).get()]
            case Complex: return [((Complex) value).re(), ((Complex) value).im()] as List<Object>
            case Shape: return [moments((Shape) value)] as List<Object>
            case Wave: return [signature(value), ((Wave) value).amplitude] as List<Object>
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
