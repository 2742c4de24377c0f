package org.stratawave.script.internal.cases

import groovy.transform.CompileStatic
import java.nio.file.Path
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.arithmetic.Arithmetic
import org.stratawave.script.internal.session.ScriptFiles
import org.stratawave.script.internal.session.Session
import org.stratawave.script.internal.study.Study
import org.stratawave.script.internal.table.CaseFile
import org.stratawave.value.Complex

/** The cases of a study: every row of its table, if it has one, with every combination of its lists. */
@CompileStatic
class Cases {
    /** The parameters and results of so many take about a gigabyte, since all are held at once. */
    private static final int MOST = 1_000_000

    /** In bytes: a hundred for each of the most cases. */
    private static final long LARGEST_FILE = 100_000_000

    /** The first parameter varies slowest. */
    static List<Map<String, Object>> of(Session session, Map given) {
        List<Map<String, Object>> cases = [[:] as Map<String, Object>]
        given.each { Object name, Object values ->
            List<Map<String, Object>> choices = name == 'cases' ? rows(session, values) : choices(name.toString(), values)
            if (choices.empty || (long) choices.size() * cases.size() > MOST) {
                throw new IllegalArgumentException(choices.empty ? "${name} has no values" : "a study has at most ${MOST} cases")
            }
            String taken = choices[0].keySet().find { String key -> key in Study.OWN_COLUMNS || cases[0].containsKey(key) }
            if (taken != null) {
                throw new IllegalArgumentException("the study already has a column '${taken}': rename the parameter")
            }
            List<Map<String, Object>> product = []
            cases.each { Map<String, Object> first -> choices.each { Map<String, Object> second -> product << first + second } }
            cases = product
        }
        if (given.isEmpty()) {
            throw new IllegalArgumentException("a study needs a parameter, as in study('sweep.csv', E: [10, 20]) { … }")
        }
        return cases
    }

    private static List<Map<String, Object>> choices(String name, Object values) {
        if (values instanceof Range && !(values.from instanceof Integer && values.to instanceof Integer)) {
            throw new IllegalArgumentException("the range for ${name} has no step: use linspace(first, last, count)")
        }
        List<Object> all = Values.isList(values) && !(values instanceof Path) ? Values.list(values, name) : [values]
        return all.collect { Object value -> Collections.singletonMap(name, value) }
    }

    private static List<Map<String, Object>> rows(Session session, Object from) {
        Object table = Values.isFileName(from)
                ? CaseFile.read(new ScriptFiles(session).read(from.toString(), LARGEST_FILE), from.toString(), session::warn)
                : from
        List<Object> rows = Values.list(table, 'cases')
        if (!rows.every { it instanceof Map && ((Map) it).keySet() == ((Map) rows[0]).keySet() }) {
            throw Values.mistake('cases', 'a CSV file, or a list of maps with the same keys', from)
        }
        return rows.collect { Object row -> new LinkedHashMap<String, Object>((Map) row) as Map<String, Object> }
    }

    /** A value as a table holds it. */
    static Object cell(Object value) {
        if (Arithmetic.isWhole(value)) {
            return value
        }
        if (value instanceof Number) {
            return value.doubleValue()
        }
        return value instanceof Complex || value instanceof Boolean ? value : String.valueOf(value)
    }
}
