package org.stratawave.script.internal.words

import static org.stratawave.script.internal.runtime.SessionBinding.sessionOf

import groovy.transform.CompileStatic
import groovy.transform.InheritConstructors
import org.codehaus.groovy.runtime.FormatHelper
import org.stratawave.script.internal.argument.Options
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.cases.CaseRunner
import org.stratawave.script.internal.cases.Cases
import org.stratawave.script.internal.export.ExportStatement
import org.stratawave.script.internal.output.Convergence
import org.stratawave.script.internal.output.View
import org.stratawave.script.internal.plot.PlotStatement
import org.stratawave.script.internal.runtime.SessionBinding
import org.stratawave.script.internal.session.RunContext
import org.stratawave.script.internal.session.Session
import org.stratawave.script.internal.study.Study
import org.stratawave.script.internal.table.Table

/** The base class of every script. To the words that it inherits it adds those for output and studies. */
@CompileStatic
@InheritConstructors
abstract class Vocabulary extends AnswerWords {
    private static List<Object> shown(Session session, Object[] arguments) {
        if (arguments.any { it instanceof Unsolved }) {
            session.requireComputing()
        }
        return arguments == null ? [null] : arguments.toList()
    }

    Object plot(Map options = [:], Object... arguments) {
        PlotStatement.plot(sessionOf(this), new Options('plot', options), shown(sessionOf(this), arguments))
        return null
    }

    Object export(Map options = [:], Object... arguments) {
        ExportStatement.export(sessionOf(this), new Options('export', options), shown(sessionOf(this), arguments))
        return null
    }

    Object getPlot() { plot([:]) }

    Object getExport() { export([:]) }

    Object getGeometry() { View.GEOMETRY }

    Object getBoundary() { View.BOUNDARY }

    Object study(Map parameters = [:], Object file, Closure body) {
        SessionBinding binding = (SessionBinding) this.binding
        if (binding.session().inCase()) {
            throw new IllegalArgumentException('a study cannot run inside another: give one study all the parameters')
        }
        return binding.studies().apply(new CaseRunner(binding, parameters, body).study(file.toString()))
    }

    Object record(Map values) {
        Session session = sessionOf(this)
        if (!session.inCase()) {
            throw new IllegalArgumentException('record belongs inside a study')
        }
        values.each { Object name, Object value ->
            if (name.toString() in Study.OWN_COLUMNS || value == null || value instanceof Closure || Values.isList(value)) {
                throw name.toString() in Study.OWN_COLUMNS
                        ? new IllegalArgumentException("every study has a column '${name}': record under another name")
                        : Values.mistake("what is recorded as ${name}", 'a number or text', value)
            }
            if (session.recorded.put(name.toString(), Cases.cell(value)) != null) {
                throw new IllegalArgumentException("'${name}' is recorded twice, but a case has one row: make the loop a parameter")
            }
        }
        return null
    }

    Table convergence(Map options = [:]) { Convergence.of(sessionOf(this), new Options('convergence', options)) }

    Object getConvergence() { convergence() }

    Object param(Object name, Object otherwise) { sessionOf(this).parameter(name.toString(), otherwise) }

    Object load(Object file) { ((SessionBinding) binding).services().load(file.toString()) }

    Object methodMissing(String name, Object arguments) { Subjects.call(this, name, (Object[]) arguments) }

    Object propertyMissing(String name) { Subjects.read(this, name) }

    @Override
    void print(Object value) {
        Session session = sessionOf(this)
        if (session.purpose == RunContext.Purpose.RUN) {
            session.console.write(value instanceof Table ? value.toString() : FormatHelper.toString(value))
        }
    }

    @Override
    void println(Object value) { print((value instanceof Table ? value.toString() : FormatHelper.toString(value)) + '\n') }

    @Override
    void println() { print('\n') }

    @Override
    void printf(String format, Object value) {
        printf(format, Values.isList(value) ? Values.list(value, '').toArray() : [value].toArray())
    }

    @Override
    void printf(String format, Object[] values) {
        List<String> kinds = format.findAll(~/%[^a-zA-Z%]*[a-zA-Z%]/).findAll { !(it in ['%%', '%n']) }
        // Java would refuse a whole number for %f.
        Object[] fitted = values.toList().withIndex().collect { Object value, int k ->
            Number.isInstance(value) && !format.contains('$') && kinds[k] ==~ /.*[feEgG]/ ? ((Number) value).doubleValue() : value
        }.toArray()
        print(String.format(Locale.ROOT, format, fitted))
    }
}
