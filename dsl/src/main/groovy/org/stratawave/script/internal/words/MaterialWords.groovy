package org.stratawave.script.internal.words

import static org.stratawave.script.internal.runtime.SessionBinding.sessionOf

import groovy.transform.CompileStatic
import org.stratawave.Boundary
import org.stratawave.script.internal.argument.Options
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.setup.MaterialOptions

/** The words for what bodies, walls and the air are made of. */
@CompileStatic
class MaterialWords {
    static Object getSoft() { Boundary.soft() }

    static Object getHard() { Boundary.hard() }

    static Object impedance(Script script, Object lambda) {
        return lambda instanceof Map
                ? LiningOptions.impedance(sessionOf(script), new Options('impedance', (Map) lambda))
                : Boundary.impedance(Values.complex(lambda, 'the impedance'))
    }

    static Object porous(Script script, Map options) { UnitWarnings.porous(sessionOf(script), new Options('porous', options)) }

    static Object penetrable(Script script, Map options) {
        Map given = GridFileOptions.withTable(sessionOf(script), options)
        Options read = new Options('penetrable', IndexOptions.withMaterials(sessionOf(script), given, true))
        Object material = MaterialOptions.penetrable(read)
        sessionOf(script).host.origins.noteMaterial(material, options.containsKey('density'))
        return material
    }

    static Object material(Script script, Map options = [:], Object file) {
        return IndexOptions.material(sessionOf(script), new Options('material', options), file)
    }

    static Object air(Script script, Map options = [:]) { UnitWarnings.air(sessionOf(script), new Options('air', options)) }

    static Object getAir(Script script) { air(script) }
}
