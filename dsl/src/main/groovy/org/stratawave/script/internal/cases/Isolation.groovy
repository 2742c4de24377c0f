package org.stratawave.script.internal.cases

import groovy.transform.CompileStatic
import java.lang.reflect.Array
import java.lang.reflect.Field
import java.lang.reflect.Modifier
import org.codehaus.groovy.runtime.DefaultGroovyMethodsSupport
import org.codehaus.groovy.runtime.MethodClosure
import org.codehaus.groovy.runtime.memoize.ConcurrentCommonCache
import org.codehaus.groovy.runtime.memoize.MemoizeCache
import org.stratawave.script.internal.fingerprint.ClassOrigin
import org.stratawave.script.internal.runtime.Members
import org.stratawave.script.internal.table.Series

/** Gives one case its own copy of what it could change, so that it cannot affect another. */
@CompileStatic
class Isolation extends DefaultGroovyMethodsSupport {
    private final Map<Object, Object> copies = new IdentityHashMap<>()

    /** The case's parameters take the place of captured variables of the same names. */
    Closure body(Closure original, Map<String, Object> parameters) {
        Closure own = (Closure) copy(original)
        for (Field field : Members.of(own)) {
            if (parameters.containsKey(Members.nameOf(field))) {
                ((Reference) field.get(own)).set(parameters[Members.nameOf(field)])
            }
        }
        return own
    }

    Object copy(Object value) {
        if (value == null || copies.containsKey(value)) {
            return copies.get(value)
        }
        if (value instanceof Reference) {
            Reference own = remember(value, new Reference())
            own.set(copy(((Reference) value).get()))
            return own
        }
        if (value.getClass().isArray()) {
            return copyArray(value)
        }
        if (Members.isFromScript(value) && !(value instanceof Script)) {
            return copyMembers(value)
        }
        if (value instanceof MemoizeCache) {
            // Or one case would get the answers of another, whose problem is different.
            return remember(value, new ConcurrentCommonCache<Object, Object>(new LinkedHashMap<>(Members.answers((MemoizeCache) value))))
        }
        if (value instanceof Closure && !(value instanceof MethodClosure) && ClassOrigin.of(value.getClass()) == ClassOrigin.BUNDLED) {
            return copyWrapper((Closure) value)
        }
        return value instanceof Collection || value instanceof Map ? copyContainer(value) : copyOther(value)
    }

    private <T> T remember(Object original, T own) {
        copies.put(original, own)
        return own
    }

    private Object copyArray(Object array) {
        Class type = array.getClass().componentType
        int length = Array.getLength(array)
        Object own = remember(array, Array.newInstance(type, length))
        System.arraycopy(array, 0, own, 0, length)
        for (int i = 0; i < length && !type.isPrimitive(); i++) {
            Array.set(own, i, copy(Array.get(array, i)))
        }
        return own
    }

    /** Ranges, tables and the library's lists cannot change, and are shared. */
    private Object copyContainer(Object value) {
        if (value instanceof Series) {
            return remember(value, new Series(value, value.storedAsList))
        }
        if (!value.getClass().name.startsWith('java.')) {
            return value
        }
        if (value instanceof Map) {
            Map own = remember(value, createSimilarMap((Map) value))
            ((Map) value).each { Object key, Object item -> own.put(key, copy(item)) }
            return own
        }
        Collection own = remember(value, createSimilarCollection((Collection) value))
        ((Collection) value).each { Object item -> own.add(copy(item)) }
        return own
    }

    private Object copyMembers(Object value) {
        List<Field> fields = []
        Class base = value.getClass()
        for (; ClassOrigin.of(base) == ClassOrigin.SCRIPT; base = base.superclass) {
            fields.addAll(Members.declared(base).findAll { Field field -> !Modifier.isStatic(field.modifiers) })
        }
        // A library's class may keep more than these fields.
        boolean makeable = base == Object && value.getClass().constructors.any { it.parameterCount == 0 }
        if (!(value instanceof Closure) && (!makeable || fields.any { Field field -> Modifier.isFinal(field.modifiers) })) {
            return value
        }
        Object own = value instanceof Closure ? ((Closure) value).clone() : value.getClass().getConstructor().newInstance()
        remember(value, own)
        fields.each { Field field -> field.set(own, copy(field.get(value))) }
        return own
    }

    /** A closure that Groovy has curried, composed or memoised. Its own clone would share what it wraps. */
    private Closure copyWrapper(Closure wrapper) {
        Closure own = remember(wrapper, (Closure) wrapper.clone())
        for (Class type = own.getClass(); type != Closure; type = type.superclass) {
            Members.declared(type).findAll { Field field -> !Modifier.isStatic(field.modifiers) }.each { Field field ->
                Object part = field.get(wrapper)
                field.set(own, part instanceof Closure || part instanceof MemoizeCache || part instanceof Object[] ? copy(part) : part)
            }
        }
        if (wrapper.owner instanceof Closure) {
            Members.field(own, 'owner').set(own, copy(wrapper.owner))
        }
        return own
    }

    private Object copyOther(Object value) {
        if (!(value instanceof Random || value instanceof StringBuilder || value instanceof StringBuffer)) {
            return value
        }
        return remember(value, new ObjectInputStream(new ByteArrayInputStream(Members.serialised(value))).readObject())
    }
}
