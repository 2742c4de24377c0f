package org.stratawave.script.internal.runtime

import groovy.transform.CompileStatic
import java.lang.reflect.Field
import java.lang.reflect.Modifier

/** The state inside a script's own objects: the variables that a closure captured, or the fields of a class. */
@CompileStatic
class Members {
    static boolean isFromScript(Object value) { value.getClass().classLoader instanceof ScriptLoader }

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

    static byte[] serialised(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream()
        new ObjectOutputStream(bytes).withCloseable { ObjectOutputStream stream -> stream.writeObject(value) }
        return bytes.toByteArray()
    }
}
