package org.stratawave.script

class ShapeWordSpec extends ScriptSpecification {
    def 'a bent screen is the same in either direction, and a straight one is the same with a corner in it'() {
        when:
        def fields = shapes.collect { value("obstacle $it; energy 2; source -2, 1; tolerance 1e-7; total(2, 1)") }

        then:
        (fields[0] - fields[1]).abs() < 1e-7

        where:
        shapes << [
                ['screen([0, 0], [0, 1], [1, 2])', 'screen([[1, 2], [0, 1], [0, 0]])'],
                ['screen([0, 0], [0, 0.7], [0, 2])', 'screen([0, 0], [0, 2])']]
    }

    def '#shape is refused'() {
        expect:
        run("obstacle $shape").err.contains(cause)

        where:
        shape                                    | cause
        'screen([[0, 0]])'                       | 'at least two corners'
        'screen([0, 0], [1, 0], [1, 0])'         | 'repeats the corner'
        'screen([0, 0], [1, 0], [1, 1], [0, 0])' | 'use polygon'
        'screen([0, 0], [2, 0], [1, 1], [1, -1])' | 'crosses'
    }
}
