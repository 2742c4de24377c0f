package org.stratawave.script.internal.cli

import groovy.transform.CompileStatic
import java.util.concurrent.ConcurrentHashMap

/** What a script can change for the whole process. Closing puts it back as it was. */
@CompileStatic
class SharedState implements AutoCloseable, MetaClassRegistryChangeEventListener {
    private final Properties properties = (Properties) System.properties.clone()
    private final Locale locale = Locale.default
    private final Set<Class> extended = ConcurrentHashMap.newKeySet()

    SharedState() {
        GroovySystem.metaClassRegistry.addMetaClassRegistryChangeEventListener(this)
    }

    @Override
    void updateConstantMetaClass(MetaClassRegistryChangeEvent event) {
        if (!event.perInstanceMetaClassChange) {
            extended.add(event.classToUpdate)
        }
    }

    @Override
    void close() {
        GroovySystem.metaClassRegistry.removeMetaClassRegistryChangeEventListener(this)
        extended.each { Class type -> GroovySystem.metaClassRegistry.removeMetaClass(type) }
        System.properties = properties
        Locale.default = locale
    }
}
