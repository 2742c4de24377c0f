package org.stratawave.script.internal.runtime

import groovy.transform.CompileStatic
import org.codehaus.groovy.ast.ClassNode

/** Holds one compiled script's classes, and their source, by which a study sees that they have changed. */
@CompileStatic
class ScriptLoader extends ClassLoader {
    final Map<String, byte[]> bytes = [:]

    /** Both by class name. A closure is a class too. */
    final Map<String, String> texts = [:]
    final Map<String, ClassNode> trees = [:]

    /** The script's functions and classes, by name. */
    final Map<String, String> definitions = [:]

    ScriptLoader(ClassLoader parent) {
        super(parent)
    }

    @Override
    protected Class<?> findClass(String name) {
        byte[] code = bytes.remove(name)
        if (code == null) {
            throw new ClassNotFoundException(name)
        }
        return defineClass(name, code, 0, code.length)
    }
}
