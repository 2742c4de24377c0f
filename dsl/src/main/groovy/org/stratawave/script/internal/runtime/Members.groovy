package org.stratawave.script.internal.runtime

import groovy.transform.CompileStatic
import java.lang.reflect.Field
import java.lang.reflect.Modifier
import java.util.function.UnaryOperator
import org.codehaus.groovy.runtime.memoize.MemoizeCache

/** The state inside objects: the variables that a closure captured, or the fields of a class. */
@CompileStatic
class Members {
    private static final ClassValue<List<Field>> DECLARED = new ClassValue<List<Field>>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            // The static ones that a compiler adds, and a metaclass, are no part of a value.
            return type.declaredFields.findAll { Field field ->
                !(field.synthetic && Modifier.isStatic(field.modifiers)) && field.type != MetaClass && field.trySetAccessible()
            }.sort { Field field -> nameOf(field) }
        }
    }

    /** Whether its fields can be read. */
    static boolean isOpen(Class type) { type.module.isOpen(type.packageName, Members.module) }

    /** The fields that a class itself declares, by name. */
    static List<Field> declared(Class type) { DECLARED.get(type) }

    /** A field of an object, whichever of its classes declares it. */
    static Field field(Object value, String name) {
        for (Class type = value.getClass(); type != null; type = type.superclass) {
            Field found = declared(type).find { Field field -> field.name == name }
            if (found != null) {
                return found
            }
        }
        throw new IllegalStateException("${value.getClass()} has no field ${name}")
    }

    static Object read(Object value, String name) { field(value, name).get(value) }

    /** What a memoised closure remembers, by its arguments. */
    static Map<Object, Object> answers(MemoizeCache cache) { (Map<Object, Object>) (cache instanceof Map ? cache : read(cache, 'map')) }

    static boolean isFromScript(Object value) { value.getClass().classLoader instanceof ScriptLoader }

    /** Those of a script's own object, apart from any that are static or transient. */
    static List<Field> of(Object value) {
        List<Field> fields = []
        for (Class type = value.getClass(); type.classLoader instanceof ScriptLoader; type = type.superclass) {
            fields.addAll(type.declaredFields.findAll { Field field ->
                !Modifier.isStatic(field.modifiers) && !Modifier.isTransient(field.modifiers)
            })
        }
        fields*.setAccessible(true)
        return fields.sort { Field field -> nameOf(field) }
    }

    /** Without the suffix that the engine gives to some parameters. */
    static String nameOf(Field field) { field.name.replaceFirst('\\$\\d+$', '') }

    /** With each object that it holds replaced on the way. */
    static byte[] serialised(Object value, UnaryOperator<Object> replacement = UnaryOperator.identity()) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream()
        new Replacing(bytes, replacement).withCloseable { ObjectOutputStream stream -> stream.writeObject(value) }
        return bytes.toByteArray()
    }

    private static class Replacing extends ObjectOutputStream {
        private final UnaryOperator<Object> replacement

        Replacing(OutputStream bytes, UnaryOperator<Object> replacement) {
            super(bytes)
            this.replacement = replacement
            enableReplaceObject(true)
        }

        @Override
        protected Object replaceObject(Object part) { replacement.apply(part) }
    }
}
