package org.stratawave.script.internal.fingerprint

import groovy.transform.CompileStatic
import java.lang.reflect.Field
import java.lang.reflect.Modifier
import java.lang.reflect.Proxy
import java.nio.file.Path
import java.util.concurrent.CancellationException
import org.codehaus.groovy.runtime.GeneratedClosure
import org.codehaus.groovy.runtime.MethodClosure
import org.stratawave.internal.description.Description
import org.stratawave.script.internal.file.Hash
import org.stratawave.script.internal.runtime.KeptFunction
import org.stratawave.script.internal.runtime.Members
import org.stratawave.script.internal.setup.Bodies
import org.stratawave.script.internal.table.Series

/**
 * Walks through values for a text that is the same in any run only if they are: stratawave's own by their
 * {@link Description}, and all others field by field.
 */
@CompileStatic
class Digest {
    /** A few frames for each level still fit the smallest usual stack, and only a linked structure goes deeper. */
    private static final int DEEPEST = 150

    /** So many objects take some seconds, and a few hundred megabytes to remember. */
    private static final int MOST_OBJECTS = 2_000_000

    /** Characters that are gathered before they are hashed, so that a long list takes little memory. */
    private static final int CHUNK = 1 << 16

    private static final String EMPTY_LIST = Hash.of('list')

    private final Fingerprint fingerprint
    private final Map<Object, String> known = new IdentityHashMap<>()

    /** Not null while real numbers go into it, and not into the text. */
    private Rounded.Sums sums

    private int depth

    Digest(Fingerprint fingerprint) {
        this.fingerprint = fingerprint
    }

    /** Each piece goes with its length, so that no two lists give the same. */
    static String joined(Collection<String> pieces) { pieces.collect { String piece -> piece.length() + ':' + piece }.join('') }

    /** Null unless the value is text, a number or the like. */
    static String plain(Object value) {
        if (value == null || value instanceof Boolean) {
            return String.valueOf((Object) value)
        }
        if (value instanceof Double) {
            return 'real ' + Long.toHexString(Double.doubleToLongBits((Double) value))
        }
        if (value instanceof String || (value instanceof GString && !((GString) value).values.any { it instanceof Closure })) {
            return 'text ' + value.toString()
        }
        boolean exact = value.getClass() in [Integer, Long, Short, Byte, BigInteger, BigDecimal, Float, Character]
        return exact ? value.getClass().simpleName + ' ' + value.toString() : null
    }

    String of(Object value) {
        if (sums != null && value instanceof Double && Double.isFinite((Double) value)) {
            sums.add((Double) value)
            return 'real'
        }
        String text = plain(value) ?: known.get(value)
        if (text != null) {
            return text
        }
        if (depth > DEEPEST || known.size() > MOST_OBJECTS) {
            return fingerprint.cannotSee('too large a structure')
        }
        known.put(value, "cycle ${depth++}".toString())
        text = Hash.of(guarded(value))
        depth--
        if (sums == null) {
            known.put(value, text)
        } else {
            // Its numbers must count again wherever else it is.
            known.remove(value)
        }
        return text
    }

    /** A value that fails when it is looked at, as a lazy list may, must not stop a study that would run. */
    @SuppressWarnings('CatchRuntimeException')
    private String guarded(Object value) {
        int before = depth
        try {
            return structure(value)
        } catch (CancellationException interrupt) {
            throw interrupt
        } catch (RuntimeException ignored) {
            depth = before
            return fingerprint.cannotSee("a ${value.getClass().simpleName}")
        }
    }

    private String structure(Object value) {
        if (value instanceof Rounded) {
            return rounded((Rounded) value)
        }
        List<Object> view = sums == null ? Views.ofCore(value) : null
        view = view ?: Views.ofLibrary(value)
        if (view != null) {
            return sequence('view', view)
        }
        if (value instanceof Class) {
            return 'class ' + fingerprint.followClass((Class) value)
        }
        if (value instanceof Closure) {
            return closure((Closure) value)
        }
        if (Fingerprint.isScript(value)) {
            fingerprint.followAll(value)
            return 'script'
        }
        if (value instanceof File || value instanceof Path) {
            // Its contents are followed when a case reads them.
            return 'file ' + fingerprint.session.inputs.nameOf(Path.of(value.toString()))
        }
        if (value.getClass().isArray()) {
            return sequence(fingerprint.followClass(value.getClass()), () -> value.iterator())
        }
        return ClassOrigin.of(value.getClass()) == ClassOrigin.JAVA ? ofJava(value) : object(value)
    }

    private String rounded(Rounded rounded) {
        Digest inner = new Digest(fingerprint)
        inner.sums = new Rounded.Sums()
        return inner.of(rounded.value) + inner.sums.text(rounded.digits)
    }

    private String sequence(String kind, Iterable<Object> items) {
        StringBuilder text = new StringBuilder(kind)
        for (Object item : items) {
            String piece = of(item)
            text.append(piece.length()).append(':').append(piece)
            if (text.length() > CHUNK) {
                text = new StringBuilder(Hash.of(text.toString()))
            }
        }
        return text.toString()
    }

    /** The order of a hashed set or map can differ between runs, and means nothing. */
    private String contents(Object value) {
        boolean ordered = !(value instanceof Set || value instanceof Map) || value.getClass().name ==~ /.*(Linked|Tree|Sorted|Enum).*/
                || value instanceof LinkedHashMap || value instanceof LinkedHashSet
        Collection<Object> items = (Collection<Object>) (value instanceof Map ? ((Map) value).entrySet() : value)
        String kind = value instanceof Map ? 'map' : value instanceof Set ? 'set' : value instanceof List ? 'list' : 'queue'
        Comparator order = value instanceof SortedMap ? value.comparator() : value instanceof SortedSet ? value.comparator() : null
        return ordered
                ? sequence(kind + (order == null ? '' : of(order)), items)
                : kind + joined(items.collect { Object item -> of(item) }.sort())
    }

    private String ofJava(Object value) {
        if (value instanceof Collection || value instanceof Map) {
            return contents(value)
        }
        if (ClassOrigin.reachesOut(value.getClass()) || !(value instanceof Serializable)) {
            return fingerprint.cannotSee("a ${value.getClass().simpleName.replaceFirst('\\$.*', "'s function")}")
        }
        try {
            return Hash.of(Members.serialised(value) { Object part ->
                boolean own = part.is(value) || part instanceof String || ClassOrigin.of(part.getClass()) == ClassOrigin.JAVA
                own && !(part instanceof Set || part instanceof Map) ? part : of(part)
            })
        } catch (IOException ignored) {
            return fingerprint.cannotSee("a ${value.getClass().simpleName}")
        }
    }

    private String closure(Closure closure) {
        String function = KeptFunction.isInstance(closure) ? ((KeptFunction) closure).name : null
        function = MethodClosure.isInstance(closure) ? ((MethodClosure) closure).method : function
        if (function != null && Fingerprint.isScript(closure.owner)) {
            fingerprint.followName(function, closure.owner)
            return 'function ' + function
        }
        if (Members.isFromScript(closure) && closure instanceof GeneratedClosure) {
            return fingerprint.code(closure) + surroundings(closure) + fields(closure, closure.getClass())
        }
        // One that Groovy has curried, composed or memoised, a method of an object, or an embedding program's.
        String delegate = isDelegated(closure) ? held(closure.delegate) : ''
        return joined([object(closure), Fingerprint.isScript(closure.owner) ? '' : held(closure.owner), delegate])
    }

    /** The objects, other than the script, in which one of its closures looks for names. */
    String surroundings(Closure closure) {
        Object owner = closure.owner
        String outer = owner instanceof Closure ? surroundings((Closure) owner) : Fingerprint.isScript(owner) ? '' : held(owner)
        return isDelegated(closure) ? joined([outer, held(closure.delegate), String.valueOf(closure.resolveStrategy)]) : outer
    }

    private static boolean isDelegated(Closure closure) { !closure.delegate.is(closure.owner) && !Fingerprint.isScript(closure.delegate) }

    /** A value that is used from where no hook is, so that a file's contents would not be followed. */
    private String held(Object value) {
        if (value instanceof File || value instanceof Path) {
            return fingerprint.cannotSee('a file that it holds')
        }
        return of(value)
    }

    private String object(Object value) {
        Class type = value.getClass()
        ClassOrigin origin = ClassOrigin.of(type)
        boolean own = origin in [ClassOrigin.CORE, ClassOrigin.LANGUAGE]
        if (value instanceof Bodies || (value instanceof Series && value.storedAsList)) {
            // Stored studies know it as a plain list.
            return contents(value)
        }
        if (own && (value instanceof Collection || value instanceof Map)) {
            return (Description.given(value)?.label() ?: type.simpleName) + contents(value)
        }
        if (type.isHidden() || Proxy.isProxyClass(type)) {
            // A lambda's name differs between runs. Each of stratawave's own is told by where it is and what it holds.
            return own ? type.nestHost.simpleName + type.interfaces*.simpleName + fields(value, type) : fingerprint.cannotSee('a lambda')
        }
        if (own) {
            return described(value)
        }
        StringBuilder text = new StringBuilder(value instanceof Enum ? ((Enum) value).name() : '')
        for (; ClassOrigin.of(type) != ClassOrigin.JAVA && type != Closure && type != GroovyObjectSupport; type = type.superclass) {
            text.append(joined([fingerprint.followClass(type), fields(value, type)]))
        }
        return text.append(inherited(value, type)).toString()
    }

    private String described(Object value) {
        Description description = Descriptions.of(value)
        if (description == null) {
            return fingerprint.cannotSee("a ${value.getClass().simpleName}")
        }
        List<String> pieces = []
        description.parts().each { String name, Description.Component part ->
            String text = of(part.value())
            if (text != (part.absent() instanceof List ? EMPTY_LIST : plain(part.absent()))) {
                pieces << name + '=' + text
            }
        }
        return description.constant() + joined([description.label(), joined(pieces)])
    }

    /** What an object keeps in the closed fields of one of Java's classes that it extends. */
    private String inherited(Object value, Class base) {
        if (Collection.isAssignableFrom(base) || Map.isAssignableFrom(base)) {
            return contents(value)
        }
        boolean empty = base in [Closure, GroovyObjectSupport, Object, Record, Enum, Number]
        return empty ? '' : fingerprint.cannotSee("a ${base.simpleName}")
    }

    /** Of a user's or a library's object, or what one of stratawave's own lambdas has captured. */
    private String fields(Object value, Class type) {
        boolean hooked = ClassOrigin.of(type) in [ClassOrigin.CORE, ClassOrigin.LANGUAGE, ClassOrigin.SCRIPT]
        if (!Members.isOpen(type)) {
            return fingerprint.cannotSee("a ${type.simpleName}")
        }
        List<String> pieces = []
        for (Field field : Members.declared(type)) {
            if (!Modifier.isStatic(field.modifiers)) {
                Object part = field.get(value)
                pieces << Members.nameOf(field) + '=' + (hooked ? of(part) : held(part))
            }
        }
        return joined(pieces)
    }
}
