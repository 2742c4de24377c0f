package org.stratawave.script.internal.engine

import groovy.transform.CompileStatic
import java.nio.channels.ClosedByInterruptException
import java.nio.file.Path
import java.util.concurrent.CancellationException
import java.util.concurrent.atomic.AtomicInteger
import java.util.function.Function
import org.codehaus.groovy.ast.ImportNode
import org.stratawave.script.internal.compile.Compilation
import org.stratawave.script.internal.compile.Compilation.TextKind
import org.stratawave.script.internal.file.TextFile
import org.stratawave.script.internal.fingerprint.Fingerprint
import org.stratawave.script.internal.runtime.Hooks
import org.stratawave.script.internal.runtime.KeptFunction
import org.stratawave.script.internal.runtime.SessionBinding
import org.stratawave.script.internal.session.EarlyStop
import org.stratawave.script.internal.session.Input
import org.stratawave.script.internal.session.ScriptFiles
import org.stratawave.script.internal.session.Session
import org.stratawave.script.internal.study.RemoteFiles
import org.stratawave.script.internal.study.Study
import org.stratawave.script.internal.syntax.Rewritten
import org.stratawave.script.internal.syntax.ScriptError
import org.stratawave.script.internal.syntax.ScriptText
import org.stratawave.script.internal.table.Table

/** Runs pieces of text in one session. A failure comes out as a ScriptError, and an interrupt as a cancellation. */
@CompileStatic
class Engine implements SessionBinding.Services {
    private static final AtomicInteger COUNT = new AtomicInteger()

    /** Deeper than this, scripts surely load each other in a ring. */
    private static final int DEEPEST_LOAD = 20

    /** What of the last typed entry has run, as a script would say it. */
    String completed = ''

    final CompileWarnings warnings = new CompileWarnings()

    private final SessionBinding binding
    private final Map<String, Rewritten> texts = [:]
    private final List<ImportNode> imports = []
    private final ThreadLocal<Integer> depth = ThreadLocal.withInitial { -> 0 }
    private ClassLoader classes = Engine.classLoader

    Engine(Session session, Function<Study, Table> studies) {
        binding = new SessionBinding(session, studies, this)
    }

    @SuppressWarnings('CatchThrowable') // A failed assertion is a mistake in the script like any other.
    Object run(ScriptText source, TextKind kind) {
        Session session = binding.session()
        if (kind == TextKind.TYPED) {
            completed = ''
            Hooks.begin(0)
        }
        Compilation compilation = null
        try {
            Tuple2<Compilation, Script> prepared = prepare(source, kind)
            compilation = prepared.v1
            Script script = prepared.v2
            Object value = kind == TextKind.LOADED ? script?.run() : session.run(session.host.threads) { -> script?.run() }
            Hooks.begin(kind == TextKind.TYPED ? Integer.MAX_VALUE : Hooks.BEGUN.get())
            if (kind != TextKind.LOADED) {
                warnings.finish(session)
            }
            return value
        } catch (Throwable failure) {
            throw kind == TextKind.LOADED ? failure : diagnose(failure)
        } finally {
            if (kind == TextKind.TYPED && compilation != null) {
                completed = compilation.declarations.saveable(Hooks.BEGUN.get())
            }
        }
    }

    private synchronized Tuple2<Compilation, Script> prepare(ScriptText source, TextKind kind) {
        Session session = binding.session()
        String name = "Scenario${COUNT.incrementAndGet()}"
        List<ImportNode> shared = new ArrayList<>(imports)
        Compilation compilation = new Compilation(source, name, kind, new HashSet<>(session.variables.keySet()), shared, classes)
        texts[name + '.groovy'] = compilation.text
        Script script = (Script) compilation.compile()?.getConstructor(Binding)?.newInstance(binding)
        warnings.take(compilation, kind, session)
        session.host.changesClasses |= compilation.names.changesClasses
        if (session.inCase()) {
            Fingerprint loaded = new Fingerprint(session, [] as Set<String>)
            loaded.addLoaded(compilation.loader)
            loaded.unseen.each { String what -> session.inputs.note(Input.InputKind.UNSEEN, what) }
        }
        if (kind == TextKind.TYPED || kind == TextKind.LOADED) {
            compilation.functions.each { String function -> session.variables.put(function, new KeptFunction(script, function)) }
            imports.addAll(shared.drop(imports.size()))
            // Only text that defines a class lengthens the chain of loaders.
            classes = compilation.loader.definitions.size() > compilation.functions.size() ? compilation.loader : classes
        }
        return new Tuple2<>(compilation, script)
    }

    @Override
    Object load(String file) {
        Session session = binding.session()
        Path before = session.folder
        if (depth.get() >= DEEPEST_LOAD) {
            throw new IllegalArgumentException("scripts load each other more than ${DEEPEST_LOAD} deep")
        }
        String text = TextFile.decode(new ScriptFiles(session).read(file, ScriptText.MOST_BYTES), file)
        ScriptText source = new ScriptText(before.resolve(file).toString(), text)
        session.folder = before.resolve(file).resolveSibling('')
        depth.set(depth.get() + 1)
        try {
            return run(source, TextKind.LOADED)
        } finally {
            session.folder = before
            depth.set(depth.get() - 1)
        }
    }

    @Override
    String describe(Throwable failure) {
        ScriptError error = diagnose(failure)
        return "line ${error.line}: ${error.reason.readLines().findAll().take(2).join(' ')}"
    }

    /** Where a check stopped. */
    synchronized int lineOf(EarlyStop stop) { Diagnosis.of(stop, texts, [] as Set<String>).line }

    private synchronized ScriptError diagnose(Throwable failure) {
        if (failure instanceof EarlyStop || failure instanceof RemoteFiles.Needed || failure instanceof CancellationException) {
            throw failure
        }
        if (failure instanceof InterruptedException || failure instanceof ClosedByInterruptException
                || Thread.currentThread().isInterrupted()) {
            Thread.currentThread().interrupt()
            throw new CancellationException('interrupted')
        }
        if (failure instanceof ScriptError) {
            return (ScriptError) failure
        }
        return Diagnosis.of(failure, texts, binding.session().variables.keySet())
    }
}
