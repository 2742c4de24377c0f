package org.stratawave.script

import org.stratawave.script.internal.cli.Completion
import spock.lang.Shared
import spock.lang.Specification

class CompletionSpec extends Specification {
    @Shared
    Map variables = Scenario.ofText('''obstacle circle(1); energy 5; source -3, 0; tolerance 1e-3
            first = solve; u = total(0, 3); shapes = [circle(1)]; levels = [door: 1]; errors = convergence(nodes: [30])''').run().variables

    def 'after #typed come its own members, and no word'() {
        given:
        def offered = Completion.members(typed, variables).get()

        expect:
        offered.containsAll(expected.tokenize())
        offered.disjoint(['obstacle', 'getClass', 'hashCode', 'component1'])

        where:
        typed                              | expected
        'first.'                           | 'nodes error warnings total insertionLoss'
        'println first.tot'                | 'total'
        'first.total.'                     | 'gradient flux along at'
        'x = abs(first.total.at(f(1), 2).' | 're im abs arg'
        'first.problem.bodies[0].'         | 'shape name cavity'
        'u.'                               | 're conjugate'
        'shapes[0].'                       | 'polyline withHole'
        'levels.'                          | 'door'
        'errors.'                          | 'nodes error where'
        'total.'                           | 'gradient flux'
        'total(1, [2][0]).'                | 'abs'
        'solution.problem.medium.'         | 'energy gradient density'
        'guidedModes[0].'                  | 'wavenumber groupSpeed'
        'obstacle circle(2).wi'            | 'withHole'
    }

    def 'an object of unknown type offers nothing, and a number or a range is no object'() {
        expect:
        ['nothing.', 'f(3).', 'shapes[7].', '(1 + 2).'].every { Completion.members(it, variables).get().empty }
        ['energy 2.', 'plot x: 0..u', 'plot x: u..', 'tot'].every { Completion.members(it, variables).empty }
    }

    def 'the options are those of the last statement'() {
        expect:
        Completion.options('plot; obstacle circle(1), r', 'r') == ['rotate']
    }
}
