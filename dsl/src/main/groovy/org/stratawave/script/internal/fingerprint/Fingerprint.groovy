package org.stratawave.script.internal.fingerprint

import groovy.transform.CompileStatic
import java.lang.reflect.Field
import java.lang.reflect.Modifier
import org.codehaus.groovy.ast.ClassNode
import org.codehaus.groovy.ast.MethodNode
import org.stratawave.script.internal.file.Hash
import org.stratawave.script.internal.runtime.Members
import org.stratawave.script.internal.runtime.ScriptLoader
import org.stratawave.script.internal.session.Session
import org.stratawave.script.internal.setup.Setup
import org.stratawave.script.internal.study.Study

/**
 * Hashes what a study's results depend on: its code, and the functions, classes and variables that the code refers to,
 * in turn. Journals store these hashes, so a change to what is hashed would make every stored study look out of date.
 */
@CompileStatic
class Fingerprint {
    /** The methods that Groovy calls for a name that a script lacks, or for any name. */
    private static final List<String> CATCHERS = ['methodMissing', 'propertyMissing', 'getProperty', 'invokeMethod']

    /** The prefix of the field in which a function marked @Memoized keeps its answers, which any case may add to. */
    private static final String MEMOIZED = 'memoizedMethodClosure'

    /** By a description for the user. */
    final Map<String, String> parts = new TreeMap<>()

    /** Descriptions of what the results depend on, and no hash can stand for. */
    final Set<String> unseen = new TreeSet<>()

    /** Every name that the code uses. */
    final Set<String> names = new TreeSet<>()

    /** The tokens of each of the code's statements. */
    final List<List<String>> statements = []

    boolean readsSettings
    boolean readsFiles

    final Session session

    private boolean usesThreads

    private final Set<String> parameters
    private final Digest digest = new Digest(this)
    private final Set<Object> followed = []

    /** Names wait their turn, so that a long chain of functions cannot overflow the stack. */
    private final Deque<Runnable> waiting = new ArrayDeque<>()

    /** What is being hashed, as the user knows it. */
    private String subject = ''

    Fingerprint(Session session, Set<String> parameters) {
        this.session = session
        this.parameters = parameters
    }

    void addStudy(Closure body) {
        if (!Members.isFromScript(body)) {
            throw new IllegalArgumentException('the body of a study must be a { … } block of the script')
        }
        add("the study's code") { -> Hash.of(code(body) + digest.surroundings(body)) }
        for (Field field : Members.of(body).findAll { Field each -> !(Members.nameOf(each) in parameters) }) {
            addValue("the variable ${Members.nameOf(field)}", field.get(body))
        }
        if (!session.setup.is(Setup.EMPTY)) {
            addValue('the problem set before the study', session.setup)
            add(Study.DENSITIES) { -> Hash.of(session.setup.defaultDensities()) }
        }
        if (session.host.changesClasses) {
            unseen << 'the methods added through metaClass'
        }
        finish()
    }

    /** One hash for a value and all that its code refers to. */
    String whole(String description, Object value) {
        addValue(description, value)
        finish()
        return Hash.of(parts.collect { String name, String hash -> name + ' ' + hash }.join('\n'))
    }

    /** For a script that a case loads. Its text is followed as a file, so only what it hides is of interest. */
    void addLoaded(ScriptLoader loader) {
        add('a loaded script') { ->
            CodeReferences uses = new CodeReferences()
            loader.trees.values().each { ClassNode node -> node.visitContents(uses) }
            uses.classes.removeAll(loader.trees.keySet())
            code('', uses, loader, null)
        }
        finish()
    }

    private void finish() {
        while (!waiting.isEmpty()) {
            waiting.poll().run()
        }
        if (usesThreads && (readsFiles || readsSettings)) {
            unseen << 'what other threads read'
        }
    }

    private void add(CharSequence description, Closure<String> hash) {
        waiting.add({ ->
            subject = description.toString()
            // A loaded script and the one that loads it may both define a name.
            parts.merge(subject, hash.call(), (String first, String second) -> Hash.of(first + second))
        } as Runnable)
    }

    private void addValue(CharSequence description, Object value) { add(description) { -> Hash.of(digest.of(value)) } }

    /** Notes something that cannot be seen into, and gives what stands for it. */
    String cannotSee(String what) {
        unseen << "${subject} (${what})".toString()
        return 'unseen'
    }

    private static ScriptLoader loaderOf(Class type) { (ScriptLoader) type.classLoader }

    /** Of one of the script's closures, apart from the variables that it has captured. */
    String code(Closure closure) {
        Class type = closure.getClass()
        CodeReferences uses = new CodeReferences()
        loaderOf(type).trees.get(type.name).getDeclaredMethods('doCall').each { MethodNode method -> uses.visitMethod(method) }
        return code(loaderOf(type).texts.get(type.name), uses, loaderOf(type), closure.thisObject)
    }

    /** The code's names are those of a script or, in a static function, of a script's class. */
    private String code(String text, CodeReferences uses, ScriptLoader loader, Object script) {
        List<List<String>> own = CodeTokens.statements(text)
        statements.addAll(own)
        readsSettings |= uses.readsSettings
        readsFiles |= uses.readsFiles
        usesThreads |= uses.usesThreads
        if (isScript(script)) {
            uses.names.each { String name -> followName(name, script) }
            CATCHERS.each { String name -> followFunction(name, script) }
            if (uses.indirect) {
                followAll(script)
            }
        }
        uses.classes.each { String name -> followClass(name, loader) }
        uses.reaching.findAll { String name -> !loader.trees.values().any { isDefined(it, name) } }
                .each { String name -> cannotSee("what ${name} brings in") }
        return Digest.joined(own.collect { List<String> tokens -> Digest.joined(tokens) } + uses.resolved)
    }

    private static boolean isDefined(ClassNode type, String method) {
        return type.getDeclaredMethods(method).any { MethodNode each -> each.lineNumber > 0 && !each.scriptBody }
    }

    private static Class classOf(Object script) { script instanceof Class ? (Class) script : script.getClass() }

    static boolean isScript(Object value) {
        return value != null && Script.isAssignableFrom(classOf(value)) && ClassOrigin.of(classOf(value)) == ClassOrigin.SCRIPT
    }

    void followName(String name, Object script) {
        if (!followed.add([name, script])) {
            return
        }
        [name, 'get' + name.capitalize(), 'is' + name.capitalize(), 'set' + name.capitalize()]
                .each { String function -> followFunction(function, script) }
        Field field = Members.declared(classOf(script)).find { Field each -> each.name == name }
        if (field != null && (Modifier.isStatic(field.modifiers) || !(script instanceof Class))) {
            Object value = field.get(script)
            addValue("the value of ${name}", name.startsWith(MEMOIZED) ? Members.read(value, 'closure') : value)
        }
        if (names.add(name) && !(name in parameters) && session.variables.containsKey(name)) {
            addValue("the value of ${name}", session.variables.get(name))
        }
    }

    private void followFunction(String name, Object script) {
        Class type = classOf(script)
        List<MethodNode> methods = loaderOf(type).trees.get(type.name).getDeclaredMethods(name)
        if (methods && !(name in ['run', 'main']) && followed.add([name, script, MethodNode])) {
            add("the definition of ${name}") { ->
                CodeReferences uses = new CodeReferences()
                methods.each { MethodNode method -> uses.visitMethod(method) }
                Hash.of(code(loaderOf(type).definitions.get(name), uses, loaderOf(type), script))
            }
        }
    }

    /** For code that may reach any member. A variable needs no guess: the case notes it when it reads it. */
    void followAll(Object script) {
        Class type = classOf(script)
        Members.declared(type).each { Field field -> followName(field.name, script) }
        for (ClassLoader loader = type.classLoader; loader instanceof ScriptLoader; loader = loader.parent) {
            ScriptLoader each = (ScriptLoader) loader
            each.definitions.keySet().each { String name -> followFunction(name, script) }
            each.trees.values().findAll { ClassNode node -> !node.script && node.outerClass == null }
                    .each { ClassNode node -> followClass(node.name, each) }
        }
    }

    private void followClass(String name, ClassLoader loader) {
        try {
            followClass(loader.loadClass(name))
        } catch (ClassNotFoundException ignored) {
            // A primitive type, or a type variable.
        }
    }

    /** Gives a name for it that is the same in every run. */
    String followClass(Class type) {
        ClassOrigin origin = ClassOrigin.of(type)
        if (type.isArray()) {
            return followClass(type.componentType) + '[]'
        }
        if (origin == ClassOrigin.SCRIPT) {
            return followOwnClass(type)
        }
        if (ClassOrigin.reachesOut(type)) {
            cannotSee("what ${type.simpleName} brings in")
        } else if (origin == ClassOrigin.FOREIGN && followed.add(type)) {
            add("the class ${type.name}") { -> compiled(type) }
            addStatics(type)
        }
        return origin in [ClassOrigin.CORE, ClassOrigin.LANGUAGE] ? type.simpleName : type.name
    }

    private String compiled(Class type) {
        InputStream stream = type.getResourceAsStream("/${type.name.replace('.', '/')}.class")
        return stream == null ? cannotSee('its code') : Hash.of(stream.bytes)
    }

    /** A class counts together with all that are nested in it, or that Groovy has made for it. */
    private String followOwnClass(Class type) {
        ScriptLoader loader = loaderOf(type)
        ClassNode top = loader.trees.get(type.name)
        while (top.outerClass != null && !top.outerClass.script) {
            top = top.outerClass
        }
        // An anonymous class is named after the script's, which is numbered.
        boolean named = !top.script && top.outerClass == null
        String name = top.name
        if (!top.script && followed.add([name, loader])) {
            List<ClassNode> all = loader.trees.values().findAll { ClassNode node -> node.name == name || node.name.startsWith(name + '$') }
                    .toList()
            add(named ? "the definition of ${top.nameWithoutPackage}" : 'an anonymous class') { -> definition(all, loader, name) }
            all.each { ClassNode node -> addStatics(loader.loadClass(node.name)) }
        }
        return named ? type.name : top.script ? 'script' : Hash.of(CodeTokens.statements(loader.texts.get(name)).flatten().join(' '))
    }

    private String definition(List<ClassNode> all, ScriptLoader loader, String name) {
        CodeReferences uses = new CodeReferences()
        for (ClassNode node : all) {
            node.visitContents(uses)
            uses.classes.addAll(node.interfaces*.name)
            uses.classes.add(node.superClass?.name ?: Object.name)
        }
        return Hash.of(code(loader.texts.get(name), uses, loader, null))
    }

    private void addStatics(Class type) {
        List<Field> fields = Members.declared(type).findAll { Field field ->
            boolean constant = type.isEnum() && field.type == type && Modifier.isFinal(field.modifiers)
            Modifier.isStatic(field.modifiers) && !constant && !field.name.startsWith(MEMOIZED)
        }
        for (Field field : fields) {
            Field each = field
            add("the value of ${type.simpleName}.${field.name}") { ->
                try {
                    return Hash.of(digest.of(each.get(null)))
                } catch (LinkageError ignored) {
                    return cannotSee('its class does not start')
                }
            }
        }
    }
}
