package org.stratawave.script.internal.engine

import groovy.transform.CompileStatic
import java.util.regex.Matcher
import java.util.regex.Pattern
import org.codehaus.groovy.runtime.InvokerHelper
import org.codehaus.groovy.runtime.NullObject
import org.stratawave.script.internal.compile.ShadowTransform
import org.stratawave.script.internal.syntax.Rewritten
import org.stratawave.script.internal.syntax.ScriptError
import org.stratawave.script.internal.syntax.Spelling
import org.stratawave.script.internal.syntax.Words

/** Says what went wrong in a running script, and where, in the user's terms. */
@CompileStatic
class Diagnosis {
    private static final Map<String, String> OPERATORS =
            [plus: '+', minus: '-', multiply: '*', times: '*', div: '/', power: '**', negative: '-']

    /** The texts are by the file names of their classes; the last one takes a failure that has no place. */
    static ScriptError of(Throwable failure, Map<String, Rewritten> texts, Set<String> variables) {
        StackTraceElement[] frames = failure.stackTrace
        int index = frames.findIndexOf { StackTraceElement frame -> frame.lineNumber > 0 && texts.containsKey(frame.fileName) }
        Rewritten text = index < 0 ? texts.values().last() : texts[frames[index].fileName]
        int start = index < 0 ? 0 : text.original.offset(frames[index].lineNumber, 1)
        String line = text.original.text().substring(start, text.original.lineEnd(start))
        String culprit = Pattern.quote(culprit(failure, frames.take(Math.max(0, index))))
        // A missing word may be on a later line of the statement.
        boolean missing = [MissingPropertyException, MissingMethodException].any { it.isInstance(failure) }
        Matcher word = Pattern.compile("(?i)(?<![\\w'\"])${culprit}\\b").matcher(missing ? text.original.text().drop(start) : line)
        boolean found = word.find() && (word.start() < line.length() || line.trim() ==~ /.*[-+*\/,(\[<]/)
        int column = found ? word.start() : line.length() - line.stripLeading().length()
        Set<String> known = variables + text.original.text().findAll(~/[\p{L}_]\w*(?= *=[^=])/)
        return (ScriptError) text.original.error(start + column, cause(failure, known)).initCause(failure)
    }

    /** The missing word, or else the word that the script was calling. */
    private static String culprit(Throwable failure, StackTraceElement[] inner) {
        if (failure instanceof MissingPropertyException || failure instanceof MissingMethodException) {
            return failure instanceof MissingMethodException ? failure.method : ((MissingPropertyException) failure).property ?: ''
        }
        StackTraceElement called = inner.toList().reverse().find { StackTraceElement frame ->
            frame.className ==~ /.*\.(\w+Words|Vocabulary)/ && !(frame.methodName in ['methodMissing', 'propertyMissing'])
        }
        return failure instanceof AssertionError ? 'assert' : called?.methodName?.replaceFirst('^get', '') ?: '\n'
    }

    private static String cause(Throwable failure, Set<String> variables) {
        switch (failure) {
            case MissingPropertyException:
                MissingPropertyException missing = (MissingPropertyException) failure
                return isScript(missing.type) ? ofWord(missing.property, variables) : ofMember(missing.type, missing.property)
            case MissingMethodException:
                return ofMethod((MissingMethodException) failure, variables)
            case StackOverflowError:
                return 'functions call each other too deeply, probably without end'
            case OutOfMemoryError:
                return 'the Java heap is full: compute less at once, or raise -Xmx'
            case NullPointerException:
                return "a value is missing (null): ${failure.message}"
            default:
                if (failure.message?.startsWith('array length is not legal')) {
                    return 'a call takes at most 250 arguments: pass the list itself, without the *'
                }
                boolean plain = failure.getClass() in [IllegalArgumentException, IndexOutOfBoundsException, RuntimeException, Exception]
                return (plain || AssertionError.isInstance(failure)) && failure.message
                        ? ShadowTransform.withOwnNames(failure.message).trim()
                        : failure.getClass().simpleName + (failure.message ? ': ' + failure.message : '')
        }
    }

    private static boolean isScript(Class type) { type != null && (Script.isAssignableFrom(type) || Closure.isAssignableFrom(type)) }

    private static String ofWord(String word, Set<String> variables) {
        if (!(word in Words.names()) || word in Words.QUOTED) {
            return Words.unknown(word, variables)
        }
        String example = Words.find(word).usage()
        return "${word} needs other arguments${example ? ', as in: ' + example : ''}"
    }

    private static String ofMethod(MissingMethodException missing, Set<String> variables) {
        String given = missing.arguments.collect { Object argument -> kind(argument?.getClass()) }.join(' and ') ?: 'no arguments'
        if (missing.method in ['doCall', 'call']) {
            return isScript(missing.type)
                    ? "the { … } block cannot be called with ${given}"
                    : "${kind(missing.type)} cannot be called: a product needs its *, and a variable hides a word of its name"
        }
        if (OPERATORS.containsKey(missing.method)) {
            return "${OPERATORS[missing.method]} does not work on ${kind(missing.type)} with ${given}"
        }
        if (isScript(missing.type) && missing.method in variables && !(missing.method in Words.names())
                && !missing.type.methods.any { it.name == missing.method }) {
            return "${missing.method} is no function: index a list as ${missing.method}[0], and write a product with *"
        }
        boolean exists = InvokerHelper.getMetaClass(missing.type).methods.any { it.name == missing.method }
        if (isScript(missing.type) && (!exists || missing.method in Words.names())) {
            return ofWord(missing.method, variables)
        }
        return exists ? "${missing.method} cannot be called with ${given}" : ofMember(missing.type, missing.method)
    }

    private static String ofMember(Class type, String name) {
        MetaClass meta = InvokerHelper.getMetaClass(type ?: Object)
        List<String> members = (meta.properties*.name + meta.methods*.name).findAll { it != it.toUpperCase() }
        return "${kind(type)} has no '${name}'${name in members ? " as a property: write ${name}()" : Spelling.hint(name, members)}"
    }

    private static String kind(Class type) {
        if (type == null || type == NullObject) {
            return 'null'
        }
        Map<Class, String> kinds = [
                (Integer): 'a whole number', (Number): 'a real number', (CharSequence): 'text', (List): 'a list', (Map): 'named options']
        return kinds.find { it.key.isAssignableFrom(type) }?.value ?: "a ${type.simpleName}"
    }
}
