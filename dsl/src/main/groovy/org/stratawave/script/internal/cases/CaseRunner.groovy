package org.stratawave.script.internal.cases

import groovy.transform.CompileStatic
import org.stratawave.script.internal.file.Workspace
import org.stratawave.script.internal.fingerprint.Fingerprint
import org.stratawave.script.internal.fingerprint.FormatOne
import org.stratawave.script.internal.journal.CaseResult
import org.stratawave.script.internal.runtime.SessionBinding
import org.stratawave.script.internal.session.Console
import org.stratawave.script.internal.session.Input
import org.stratawave.script.internal.session.RunContext
import org.stratawave.script.internal.session.Session
import org.stratawave.script.internal.setup.Setup
import org.stratawave.script.internal.study.Study
import org.stratawave.script.internal.syntax.Words
import org.stratawave.value.Complex

/** Runs a study's body for one case after another, each in a session of its own that starts from the script's. */
@CompileStatic
class CaseRunner implements Study.CaseBody {
    /** The statements that leave the matrix as it is. */
    private static final List<String> OF_WAVES = ['source', 'planeWave', 'boundaryData', 'record', 'plot', 'export', 'println']

    private final SessionBinding binding
    private final Session parent
    private final Closure body
    private final List<Map<String, Object>> cases
    private final List<Study.StudyCase> described = []
    private final Fingerprint fingerprint
    private final VariableObserver observer

    CaseRunner(SessionBinding binding, Map parameters, Closure body) {
        this.binding = binding
        this.body = body
        parent = binding.session()
        cases = Cases.of(parent, parameters)
        fingerprint = new Fingerprint(parent, cases[0].keySet())
        observer = new VariableObserver(parent, cases[0].keySet())
    }

    Study study(String file) {
        fingerprint.addStudy(body)
        Set<String> parameters = cases[0].keySet()
        String idle = parameters.find { String name -> Words.isReservedSetting(name) && !(name in fingerprint.names) }
        if (idle != null) {
            throw new IllegalArgumentException("a parameter is only a variable: add the line '${idle} ${idle}' to the study")
        }
        for (String name : parameters.findAll { String each -> !(each in fingerprint.names) && Words.describesProblem(each) }) {
            parent.warn("the study never reads its parameter '${name}', which is only a variable and sets nothing by itself")
        }
        new CaseKeys(fingerprint, cases).all().eachWithIndex { String key, int index ->
            described << new Study.StudyCase(key, cases[index].collectEntries { String name, Object value -> [(name): Cases.cell(value)] })
        }
        List<List<String>> ofOperator = fingerprint.statements.findAll { List<String> tokens -> !(tokens.find { it != '{' } in OF_WAVES) }
        List<String> ofWaves = parameters.findAll { String name -> !ofOperator.any { name in it } }.toList()
        return new Study(file, described, fingerprint.parts, ofWaves, this)
    }

    @Override
    String state(Input input) { observer.state(input, parent) }

    @Override
    Study.FormatOneHashes inFormatOne(Map<String, String> stored) { FormatOne.of(fingerprint, body, cases, stored) }

    @Override
    @SuppressWarnings('CatchThrowable') // A failed assertion or a stack overflow fails only its case.
    CaseResult run(int index, Workspace files, Console console, int threads) {
        RunContext.Purpose purpose = parent.purpose == RunContext.Purpose.CHECK ? parent.purpose : RunContext.Purpose.RUN
        Session session = new Session(parent.host, purpose, console, files)
        session.caseLabel = described[index].label()
        session.folder = parent.folder
        long start = System.nanoTime()
        String status = CaseResult.OK
        try {
            Closure own = isolate(session, cases[index])
            session.run(threads) { -> own.call() }
        } catch (Throwable failure) {
            if (parent.purpose == RunContext.Purpose.CHECK) {
                throw failure
            }
            status = binding.services().describe(failure)
        }
        double seconds = Math.rint((System.nanoTime() - start) * 1e-5d) / 1e4d
        Map<String, Object> cells = described[index].cells()
        List<String> clashes = session.recorded.keySet().findAll { String name -> clashes(name, session.recorded, cells) }.toList()
        session.recorded.keySet().removeAll(clashes)
        if (clashes && status == CaseResult.OK) {
            status = "'${clashes[0]}' would take the column of a parameter or another result: record under another name"
            if (parent.purpose == RunContext.Purpose.CHECK) {
                throw new IllegalArgumentException(status)
            }
        }
        return new CaseResult(status, session.worstError, seconds, session.recorded, session.inputs.all())
    }

    private static boolean clashes(String name, Map<String, Object> recorded, Map<String, Object> cells) {
        if (cells.containsKey(name)) {
            return recorded.get(name) != cells.get(name)
        }
        return recorded.get(name) instanceof Complex
                && ['_re', '_im'].any { cells.containsKey(name + it) || recorded.containsKey(name + it) }
    }

    private Closure isolate(Session session, Map<String, Object> given) {
        Isolation isolation = new Isolation()
        Map<String, Object> parameters = (Map<String, Object>) isolation.copy(given)
        parent.variables.each { String name, Object value ->
            session.variables.put(name, name in fingerprint.names ? isolation.copy(value) : value)
        }
        session.variables.putAll(parameters)
        session.inputs.follow { Input input ->
            input.kind() != Input.InputKind.VARIABLE || isolateLate(input.name(), session, isolation)
                    ? observer.state(input, session) : null
        }
        fingerprint.unseen.each { String what -> session.inputs.note(Input.InputKind.UNSEEN, what) }
        Setup setup = parent.setup
        session.setup = setup.data() == null ? setup : setup.data((Closure) isolation.copy(setup.data()))
        return isolation.body(body, parameters)
    }

    /** Copies a variable that the code reaches by a computed name, or from a file that it loads. False for any other. */
    private boolean isolateLate(String name, Session session, Isolation isolation) {
        if (name == Input.ALL) {
            parent.variables.keySet().each { String each -> isolateLate(each, session, isolation) }
            return true
        }
        Object value = parent.variables.get(name)
        if (name in fingerprint.names || cases[0].containsKey(name) || !value.is(session.variables.get(name))) {
            return false
        }
        if (value != null) {
            session.variables.put(name, isolation.copy(value))
        }
        return true
    }
}
