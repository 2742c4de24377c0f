package org.stratawave.script.internal.cases

import groovy.transform.CompileStatic
import org.stratawave.script.internal.file.Hash
import org.stratawave.script.internal.file.Workspace
import org.stratawave.script.internal.fingerprint.Fingerprint
import org.stratawave.script.internal.runtime.SessionBinding
import org.stratawave.script.internal.session.Console
import org.stratawave.script.internal.session.Host
import org.stratawave.script.internal.session.Session
import org.stratawave.script.internal.setup.Setup
import org.stratawave.script.internal.study.CaseResult
import org.stratawave.script.internal.study.Study
import org.stratawave.script.internal.syntax.Words

/** Runs a study's body for one case after another, each in a session of its own that starts from the script's. */
@CompileStatic
class CaseRunner implements Study.Body {
    private final SessionBinding binding
    private final Session parent
    private final Closure body
    private final List<Map<String, Object>> cases
    private final List<Study.Case> described = []
    private final Fingerprint fingerprint

    CaseRunner(SessionBinding binding, Map parameters, Closure body) {
        this.binding = binding
        this.body = body
        parent = binding.session()
        cases = Cases.of(parent, parameters)
        fingerprint = new Fingerprint(parent, cases[0].keySet())
    }

    Study study(String file) {
        fingerprint.addStudy(body)
        Set<String> parameters = cases[0].keySet()
        String idle = parameters.find { String name -> Words.isReservedSetting(name) && !(name in fingerprint.names) }
        if (idle != null) {
            throw new IllegalArgumentException("a parameter is only a variable: add the line '${idle} ${idle}' to the study")
        }
        for (Map<String, Object> values : cases) {
            Map<String, Object> cells = values.collectEntries { String name, Object value -> [(name): Cases.cell(value)] }
            described << new Study.Case(Hash.of(fingerprint.text(new TreeMap<String, Object>(values))), cells)
        }
        List<String> ofOperator = fingerprint.statements.findAll { String statement ->
            !(statement =~ /^(\{ )?(source|planeWave|boundaryData|record|plot|export|println)\b/)
        }
        List<String> ofWaves = parameters.findAll { String name -> !ofOperator.any { name in it.tokenize(' ') } }.toList()
        return new Study(file, described, fingerprint.parts, ofWaves, this)
    }

    @Override
    @SuppressWarnings('CatchThrowable') // A failed assertion or a stack overflow fails only its case.
    CaseResult run(int index, Workspace files, Console console, int threads) {
        Session session = new Session(parent.host, parent.purpose == Host.Purpose.CHECK ? parent.purpose : Host.Purpose.RUN, console, files)
        session.caseLabel = described[index].label()
        session.folder = parent.folder
        long start = System.nanoTime()
        String status = CaseResult.OK
        try {
            Closure own = isolate(session, cases[index])
            session.run(threads) { -> own.call() }
            String clash = session.recorded.keySet().find { String name ->
                cases[index].containsKey(name) && session.recorded[name] != described[index].cells()[name]
            }
            if (clash != null) {
                session.recorded.remove(clash)
                throw new IllegalArgumentException("'${clash}' is a parameter: record under another name")
            }
        } catch (Throwable failure) {
            if (parent.purpose == Host.Purpose.CHECK) {
                throw failure
            }
            status = binding.services().describe(failure)
        }
        double seconds = Math.rint((System.nanoTime() - start) * 1e-5d) / 1e4d
        return new CaseResult(status, session.worstError, seconds, session.recorded, session.inputs)
    }

    private Closure isolate(Session session, Map<String, Object> given) {
        Isolation isolation = new Isolation()
        Map<String, Object> parameters = (Map<String, Object>) isolation.copy(given)
        parent.variables.each { String name, Object value ->
            session.variables.put(name, name in fingerprint.names ? isolation.copy(value) : value)
        }
        session.variables.putAll(parameters)
        Setup setup = parent.setup
        session.setup = setup.data() == null ? setup : setup.data((Closure) isolation.copy(setup.data()))
        return isolation.body(body, parameters)
    }
}
