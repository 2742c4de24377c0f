package org.stratawave.script.internal.compile

import groovy.transform.CompileStatic
import org.codehaus.groovy.ast.expr.ConstantExpression
import org.codehaus.groovy.ast.expr.Expression
import org.stratawave.script.internal.session.FileUse

/** What the calls of Java and Groovy do with a file. One that is not listed is taken to read it. */
@CompileStatic
class FileCalls {
    /** Classes whose first argument is a file, or its name. */
    static final Map<String, FileUse> OPENERS = table(
            (FileUse.OPEN): 'FileReader FileInputStream',
            (FileUse.REPLACE): 'FileWriter FileOutputStream PrintWriter PrintStream')

    /** Classes that open nothing that they are given. */
    static final Set<String> HARMLESS = '''File Path Paths Math StrictMath String StringBuilder Double Float Integer Long BigDecimal
            BigInteger Boolean Arrays Collections List Map Set Objects Complex Point System Thread'''.tokenize().toSet()

    /** Methods that use only a file's name. */
    private static final Set<String> NAMING = '''toString toPath toFile toURI resolve resolveSibling relativize relativePath normalize
            toAbsolutePath toRealPath getName getPath getParent getParentFile getFileName getAbsolutePath getAbsoluteFile
            getCanonicalPath getCanonicalFile getExtension getBaseName isAbsolute startsWith endsWith equals hashCode compareTo
            deleteOnExit getClass'''.tokenize().toSet()

    private static final Map<String, FileUse> PROPERTIES = table((FileUse.READ): 'text bytes', (FileUse.LOOK): 'file directory')

    private static final Map<String, FileUse> METHODS = table(
            (FileUse.READ): '''getText getBytes readBytes readLines eachLine splitEachLine withReader newReader withInputStream
                    newInputStream withDataInputStream newDataInputStream''',
            (FileUse.LOOK): 'exists isFile isDirectory canRead canWrite length size',
            (FileUse.LIST): 'list listFiles eachFile eachFileMatch eachDir eachDirMatch',
            (FileUse.WALK): 'eachFileRecurse eachDirRecurse traverse directorySize',
            (FileUse.REPLACE): '''write setText setBytes withWriter withPrintWriter withOutputStream withDataOutputStream
                    withObjectOutputStream newWriter newPrintWriter newOutputStream newDataOutputStream newObjectOutputStream
                    delete deleteDir''',
            (FileUse.APPEND): 'append leftShift withWriterAppend createNewFile createParentDirectories mkdir mkdirs')

    /** Those of java.nio.file.Files, for their first argument. */
    private static final Map<String, FileUse> FILES = table(
            (FileUse.READ): 'readString readAllLines readAllBytes newBufferedReader',
            (FileUse.OPEN): 'lines newInputStream copy',
            (FileUse.LOOK): 'exists notExists isRegularFile isDirectory isReadable isWritable size',
            (FileUse.LIST): 'list newDirectoryStream',
            (FileUse.WALK): 'walk walkFileTree find',
            (FileUse.REPLACE): 'delete deleteIfExists newBufferedWriter newOutputStream',
            (FileUse.APPEND): 'createFile createDirectory createDirectories')

    private static Map<String, FileUse> table(Map<FileUse, String> names) {
        Map<String, FileUse> table = [:]
        names.each { FileUse use, String all -> all.tokenize().each { String name -> table.put(name, use) } }
        return table
    }

    /** Null, here and below, if it leaves the file alone. */
    static FileUse ofProperty(String name) { name == null ? FileUse.UNKNOWN : PROPERTIES.get(name) }

    /** Of a method, on the file that it is called on. */
    static FileUse ofReceiver(String method, List<Expression> arguments) {
        if (method == 'newWriter') {
            // Only its first flag says whether to append.
            return writing(arguments.findAll { !isCharset(it) }.take(1))
        }
        return method in NAMING ? null : METHODS.get(method) ?: FileUse.UNKNOWN
    }

    /** Of a call, on its argument with a number. The class is empty for an object's method, and the method for a constructor. */
    static FileUse ofArgument(String type, String method, List<Expression> arguments, int index) {
        List<Expression> rest = arguments.drop(index + 1)
        FileUse use = method ? FILES.get(method) : OPENERS.get(type)
        if (index == 0 && use != null && (use == FileUse.READ || !method || type == 'Files')) {
            return use == FileUse.REPLACE ? writing(rest) : use
        }
        if (type in HARMLESS || method in NAMING) {
            return null
        }
        if (type == 'Files' && method in ['write', 'writeString']) {
            return index == 0 ? writing(rest.drop(1)) : null
        }
        if ((index == 1 && type == 'Files' && method in ['copy', 'move']) || method ==~ /(write|save|store|export).*/) {
            return rest.any { isAppending(it) } ? FileUse.UPDATE : FileUse.REPLACE
        }
        return FileUse.UNKNOWN
    }

    private static FileUse writing(List<Expression> options) {
        if (options.any { isAppending(it) }) {
            return FileUse.APPEND
        }
        boolean plain = options.every { it instanceof ConstantExpression || isCharset(it) || it.text.contains('StandardOpenOption.') }
        return plain ? FileUse.REPLACE : FileUse.UPDATE
    }

    private static boolean isAppending(Expression option) { option.text ==~ /true|([\w.]*\.)?APPEND/ }

    private static boolean isCharset(Expression option) {
        return (option instanceof ConstantExpression && option.value instanceof String) || option.text ==~ /.*(Charset|UTF_).*/
    }
}
