package org.stratawave.script.internal.fingerprint

import groovy.transform.CompileStatic
import org.stratawave.Problem
import org.stratawave.script.internal.runtime.ScriptLoader

/** Whose a class is, which says how far its behaviour can be known. */
@CompileStatic
enum ClassOrigin {
    SCRIPT,
    /** The core's. Its values never change, so a field that is not final is a cache. */
    CORE,
    LANGUAGE,
    /** Java's. Its fields are closed. */
    JAVA,
    /** A library that comes with stratawave. */
    BUNDLED,
    /** An embedding program's, or one that Groovy made while the script ran. */
    FOREIGN

    private static final List<String> LIBRARIES =
            ['groovy', 'org.codehaus.groovy.', 'org.apache.', 'org.ejml.', 'org.locationtech.', 'org.jfree.', 'us.hebi.']

    /** The parts of Java that only compute, or use files in ways that can be followed. */
    private static final String CONTAINED = /(java\.(lang|util|math|text|time|io|nio|awt|security)|javax\.imageio|sun\.(nio|util))\..*/

    private static final String REACHING = /java\.lang\.(System|Process\w*|ClassLoader)|java\.util\.(prefs\..*|ResourceBundle)/ +
            /|groovy\.(lang\.Groovy(Shell|ClassLoader|System)|util\.(Eval|ConfigSlurper|GroovyScriptEngine))/

    static ClassOrigin of(Class type) {
        ClassLoader loader = type.classLoader
        if (loader instanceof ScriptLoader) {
            return SCRIPT
        }
        if (loader == null || loader.is(ClassLoader.platformClassLoader)) {
            return JAVA
        }
        if (type.name.startsWith('org.stratawave.script.')) {
            return isBeside(type, ClassOrigin) ? LANGUAGE : FOREIGN
        }
        if (type.name.startsWith('org.stratawave.')) {
            return isBeside(type, Problem) ? CORE : FOREIGN
        }
        return LIBRARIES.any { String prefix -> type.name.startsWith(prefix) } ? BUNDLED : FOREIGN
    }

    private static boolean isBeside(Class type, Class other) { type.protectionDomain.codeSource == other.protectionDomain.codeSource }

    /** Whether it can bring in what no study can follow, as from a network or another program. */
    static boolean reachesOut(Class type) {
        return type.name ==~ REACHING || (of(type) == JAVA && !type.isPrimitive() && !(type.name ==~ CONTAINED))
    }
}
