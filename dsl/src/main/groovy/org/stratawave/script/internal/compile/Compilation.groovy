package org.stratawave.script.internal.compile

import groovy.transform.CompileStatic
import org.codehaus.groovy.GroovyBugError
import org.codehaus.groovy.ast.ASTNode
import org.codehaus.groovy.ast.ClassNode
import org.codehaus.groovy.ast.ImportNode
import org.codehaus.groovy.ast.MethodNode
import org.codehaus.groovy.ast.ModuleNode
import org.codehaus.groovy.ast.stmt.BlockStatement
import org.codehaus.groovy.control.CompilationUnit
import org.codehaus.groovy.control.CompilerConfiguration
import org.codehaus.groovy.control.MultipleCompilationErrorsException
import org.codehaus.groovy.control.Phases
import org.codehaus.groovy.control.SourceUnit
import org.codehaus.groovy.control.messages.Message
import org.codehaus.groovy.control.messages.SyntaxErrorMessage
import org.codehaus.groovy.tools.GroovyClass
import org.stratawave.script.internal.runtime.ScriptLoader
import org.stratawave.script.internal.syntax.Rewriter
import org.stratawave.script.internal.syntax.Rewritten
import org.stratawave.script.internal.syntax.ScriptError
import org.stratawave.script.internal.syntax.ScriptText
import org.stratawave.script.internal.syntax.Typography
import org.stratawave.script.internal.syntax.Word
import org.stratawave.script.internal.syntax.Words
import org.stratawave.script.internal.words.Vocabulary

/** One piece of text on its way to a class: rewritten, parsed, checked, transformed and compiled. */
@CompileStatic
class Compilation {
    enum TextKind {
        /** A whole script. */
        FILE,
        /** A whole script, searched for unknown words too. */
        CHECKED,
        /** A file whose variables and functions outlast it. */
        LOADED,
        /** An entry at the prompt, which also lasts. */
        TYPED
    }

    final Rewritten text
    final ScriptLoader loader
    final KeptDeclarations declarations

    /** The functions that it defines. */
    final Set<String> functions = []

    /** Both are null until it is compiled. */
    Names names
    IdleCode idle

    private final String className
    private final TextKind kind
    private final Set<String> known
    private final List<ImportNode> imports

    /** The known names are variables from before. The imports from before apply too, and its own are added to them. */
    Compilation(ScriptText source, String className, TextKind kind, Set<String> known, List<ImportNode> imports, ClassLoader parent) {
        text = Rewriter.rewrite(source, known)
        loader = new ScriptLoader(parent)
        declarations = new KeptDeclarations(text)
        this.className = className
        this.kind = kind
        this.known = known
        this.imports = imports
    }

    /** Null if the text only defines classes. */
    @SuppressWarnings('CatchError') // Groovy wraps what a transform throws in an error.
    Class<?> compile() {
        CompilerConfiguration configuration = new CompilerConfiguration(scriptBaseClass: Vocabulary.name)
        CompilationUnit unit = new CompilationUnit(configuration, null, new GroovyClassLoader(loader.parent, configuration))
        unit.addSource(className + '.groovy', text.groovy.text())
        unit.addPhaseOperation({ SourceUnit source -> prepare(source.AST) } as CompilationUnit.ISourceUnitOperation, Phases.CONVERSION)
        unit.classgenCallback = { Object writer, ClassNode node ->
            loader.texts[node.name] = textOf(node)
            loader.trees[node.name] = node
        } as CompilationUnit.ClassgenCallback
        try {
            unit.compile(Phases.CLASS_GENERATION)
        } catch (MultipleCompilationErrorsException failure) {
            throw syntaxError(failure.errorCollector.getError(0), failure)
        } catch (GroovyBugError | StackOverflowError failure) {
            throw failure.cause instanceof ScriptError ? failure.cause : tooMuch(failure)
        }
        unit.classes.each { GroovyClass each -> loader.bytes[each.name] = each.bytes }
        String name = loader.bytes.keySet().find { String each -> each.tokenize('.').last() == className }
        return name == null ? null : loader.loadClass(name)
    }

    private Throwable tooMuch(Throwable failure) {
        boolean deep = failure instanceof StackOverflowError || failure.cause instanceof StackOverflowError
        String cause = deep ? 'a statement is too long or too deeply nested' : 'Groovy cannot compile this script'
        return text.original.error(0, cause).initCause(failure)
    }

    private Throwable syntaxError(Message message, Throwable failure) {
        if (!(message instanceof SyntaxErrorMessage)) {
            boolean large = failure.message.contains('too large')
            String advice = 'the script is too long for Java: move data into a file, or code into functions'
            return large ? text.original.error(0, advice) : tooMuch(failure)
        }
        SyntaxErrorMessage syntax = (SyntaxErrorMessage) message
        String cause = ShadowTransform.withOwnNames(syntax.cause.originalMessage.trim()).readLines()[0]
        int offset = text.offset(syntax.cause.startLine, syntax.cause.startColumn)
        ScriptError foreign = Typography.foreignCharacter(text.original, offset)
        if (foreign != null) {
            return foreign.initCause(failure)
        }
        Typography.requireProductSigns(text.original)
        if (cause.startsWith('Unexpected input')) {
            // Groovy would quote the rewritten text.
            String found = text.original.text().substring(offset, text.original.lineEnd(offset)).find(~/\w+|\S/)
            cause = found ? "unexpected '${found}'" : 'the statement ends too soon'
            cause += colonAdvice(offset)
        }
        return text.original.error(offset, 'syntax error: ' + cause).initCause(failure)
    }

    /** For a statement that Groovy refused at an offset, if a misplaced name and colon may be why. */
    private String colonAdvice(int offset) {
        String source = text.original.text()
        String line = source.substring(source.lastIndexOf('\n', offset - 1) + 1, text.original.lineEnd(offset))
        String label = line.find(~/^\s*(\w+):/) { List<String> groups -> groups[1] }
        if (Words.hasRole(label, Word.WordRole.SETTING)) {
            return ". Write '${label} …' without the colon"
        }
        String option = line.find(~/(?:^\s*|[\d)\]>'"] +)(\w+):/) { List<String> groups -> groups[1] }
        return option != null && Words.withOption(option) ? ". Is a comma missing before '${option}:'?" : ''
    }

    private String textOf(ASTNode node) {
        ScriptText groovy = text.groovy
        return node.lineNumber < 1 ? '' : groovy.text().substring(
                groovy.offset(node.lineNumber, node.columnNumber), groovy.offset(node.lastLineNumber, node.lastColumnNumber))
    }

    private void prepare(ModuleNode module) {
        shareImports(module)
        ClassNode script = module.classes.find { ClassNode each -> each.script } ?: module.scriptClassDummy
        Typography.requireProductSigns(text.original)
        names = new Names(script)
        Set<String> variables = names.declared + names.assigned + names.parameters + known
        idle = new IdleCode(text, variables + names.functions)
        script.visitContents(idle)
        idle.warnings.addAll(Typography.doubtfulSuffixes(text.original, variables))
        module.classes.each { ClassNode each -> new Pitfalls(text, script, names, known, kind == TextKind.TYPED).visitClass(each) }
        if (kind == TextKind.CHECKED && !text.original.text().find(~/\b(load|evaluate)\b|import static/)) {
            UnknownWords search = new UnknownWords(text, names, known + module.imports*.alias + ['args'])
            script.methods.findAll { it.name != 'main' }.each { MethodNode method -> search.visitMethod(method) }
        }
        for (MethodNode method : script.methods.findAll { it.lineNumber > 0 && !(it.name in ['run', 'main']) }) {
            functions << method.name
            loader.definitions.merge(method.name, textOf(method), String::concat)
        }
        Set<String> own = variables + module.classes.collectMany { ClassNode each -> each.methods*.name }
        // Noting what is read costs a little at each call, so a script that has no study is spared.
        boolean studied = kind in [TextKind.LOADED, TextKind.TYPED] || names.loads || text.original.text().contains('study')
        FileTransform files = new FileTransform(own + module.classes*.nameWithoutPackage, studied)
        for (ClassNode each : module.classes) {
            if (!each.script) {
                loader.definitions[each.nameWithoutPackage] = textOf(each)
            }
            [new ShadowTransform(), new ArithmeticTransform(), files, new HookTransform(own)].each { each.visitContents(it) }
        }
        BlockStatement top = (BlockStatement) script.getDeclaredMethods('run')[0]?.code
        if (top != null && kind in [TextKind.LOADED, TextKind.TYPED]) {
            declarations.apply(top, kind == TextKind.TYPED)
        }
    }

    private void shareImports(ModuleNode module) {
        List<ImportNode> own = module.imports + module.starImports + module.staticImports.values() + module.staticStarImports.values()
        for (ImportNode each : imports) {
            if (each.isStatic() && each.star) {
                module.addStaticStarImport(each.className, each.type)
            } else if (each.isStatic()) {
                module.addStaticImport(each.type, each.fieldName, each.alias)
            } else if (each.star) {
                module.addStarImport(each.packageName)
            } else if (!own.any { it.alias == each.alias }) {
                module.addImport(each.alias, each.type)
            }
        }
        imports.addAll(own)
    }
}
