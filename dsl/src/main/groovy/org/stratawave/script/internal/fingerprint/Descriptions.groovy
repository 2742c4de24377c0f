package org.stratawave.script.internal.fingerprint

import groovy.transform.CompileStatic
import java.lang.reflect.RecordComponent
import org.stratawave.internal.description.Description

/** Finds the {@link Description} of one of stratawave's own values. */
@CompileStatic
class Descriptions {
    /** By the type of a record's component. That of any other is null. */
    private static final Map<Class, Object> DEFAULTS = [(double): 0d, (int): 0, (boolean): false, (List): []] as Map<Class, Object>

    /** Null for an internal value that gives none. A public record or enum needs none, because its names are promised. */
    static Description of(Object value) {
        Description given = Description.given(value)
        Class type = value.getClass()
        if (given != null || type.name.contains('.internal.')) {
            return given
        }
        if (value instanceof Enum) {
            return Description.ofConstant(((Enum) value).name(), type.simpleName)
        }
        return type.isRecord() ? ofRecord(value) : null
    }

    private static Description ofRecord(Object value) {
        Description description = Description.of(value.getClass().simpleName)
        for (RecordComponent component : value.getClass().recordComponents) {
            description.parts().put(component.name, new Description.Component(component.accessor.invoke(value), DEFAULTS[component.type]))
        }
        return description
    }
}
