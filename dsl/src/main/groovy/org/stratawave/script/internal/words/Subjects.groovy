package org.stratawave.script.internal.words

import groovy.transform.CompileStatic
import java.lang.reflect.Method
import org.codehaus.groovy.runtime.InvokerHelper
import org.stratawave.script.internal.syntax.Words

/**
 * Finds a word that scripts do not inherit. A script comes here only for a name that it lacks, so its own variables and
 * functions win, whatever their types, and a new word takes no name from an old script.
 *
 * <p>A subject is a class with a public static method for each of its words, or a getter for a word that stands alone.
 * A word that needs the script takes it as the first parameter, in all its overloads.
 */
@CompileStatic
class Subjects {
    static final List<Class> ALL = [
            MediumWords, MaterialWords, BodyWords, WallWords, SourceWords, SolverWords, LossWords, ModeWords, RadiationWords, ListWords,
            RevolvedWords] as List<Class>

    static Object call(Script script, String name, Object[] arguments) {
        Method word = Words.isUnreserved(name) && !script.metaClass.respondsTo(script, name) ? named(name) : null
        Object[] all = word == null ? arguments : completed(word, script, arguments)
        if (word == null || InvokerHelper.getMetaClass(word.declaringClass).getStaticMetaMethod(name, all) == null) {
            throw new MissingMethodException(name, script.getClass(), arguments)
        }
        return InvokerHelper.invokeStaticMethod(word.declaringClass, name, all)
    }

    static Object read(Script script, String name) {
        Method getter = Words.isUnreservedAlone(name) ? named('get' + name.capitalize()) : null
        if (getter == null) {
            throw new MissingPropertyException(name, script.getClass())
        }
        return InvokerHelper.invokeStaticMethod(getter.declaringClass, getter.name, completed(getter, script, new Object[0]))
    }

    /** Any one of the overloads, or null. */
    private static Method named(String name) {
        return ALL.findResult { Class subject -> subject.methods.find { Method method -> method.name == name } }
    }

    private static Object[] completed(Method word, Script script, Object[] arguments) {
        List<Object> all = new ArrayList<>(Arrays.asList(arguments))
        if (word.parameterCount > 0 && word.parameterTypes[0] == Script) {
            all.add(0, script)
        }
        return all.toArray()
    }
}
