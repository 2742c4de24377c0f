package org.stratawave.script

/** Arithmetic on the lists and grids that the language gives. */
class ListSpec extends ScriptSpecification {
    /** The loss of a point source in a uniform medium is 20 dB a decade. */
    static final String DECADES = 'energy 9; gradient 0; pointSource 0, 0, 0; xs = [1, 10, 100]; loss = transmissionLoss(xs, 0)\n'

    def '#formula is #expected'() {
        expect:
        run(DECADES + "print(round(${formula})*.intValue())").subMap('out', 'err') == [out: expected.toString(), err: '']

        where:
        formula                                           | expected
        'loss - transmissionLoss([10, 10, 10], 0)'        | [-20, 0, 20]
        'loss + 3'                                        | [3, 23, 43]
        '60 - loss'                                       | [60, 40, 20]
        '-loss[1..2] / 2'                                 | [-10, -20]
        'loss.drop(1) * [2, 3]'                           | [40, 120]
        'loss - (1..3)'                                   | [-1, 18, 37]
        'loss - ([1, 1, 1] as int[])'                     | [-1, 19, 39]
        'sum(loss, loss, 1)'                              | [1, 41, 81]
        'loss + loss[0..0]'                               | [0, 20, 40, 0]
        '[*loss, *loss]'                                  | [0, 20, 40, 0, 20, 40]
        '[5] + 3'                                         | [5, 3]
        '[2, 4] * 0.5'                                    | [1, 2]
        '400*pi*abs(total(xs, 0))'                        | [100, 10, 1]
        '400*pi*abs(total.at(xs, 0) * 2)'                 | [200, 20, 2]
        'medium.squaredWavenumber(0..1) - 1'              | [8, 8]
    }

    def '#formula keeps its meaning in Groovy, with a warning'() {
        expect:
        run(DECADES + "print(round(${formula})*.intValue())").with { it.out == expected.toString() && it.err.contains(remark) }

        where:
        formula                                   | expected               | remark
        'loss + loss'                             | [0, 20, 40, 0, 20, 40] | 'sum(a, b)'
        'xs.collect { it/2 } - [0.25, 0.1, 0.2]'  | [1, 5, 50]             | 'removed none'
        'loss*.abs() + 3'                         | [0, 20, 40, 3]         | 'as in 3 + a'
        'loss.collect { it/2 } * 2'               | [0, 10, 20, 0, 10, 20] | 'as in 2*a'
    }

    def 'lists of different lengths are refused'() {
        expect:
        run(DECADES + 'loss - [1, 2]').with { it.status == 1 && it.err.contains('equally long') }
    }

    def 'the shape of a mode is taken at a range, a list or an array alike'() {
        expect: 'it is sin(πy/2) in a soft duct of height 2'
        ['0..2', '[0, 1, 2]', '[0, 1, 2] as int[]', 'linspace(0, 2, 3)'].every { heights ->
            value("energy 5; gradient 0; ground soft; surface soft, y: 2; round(1e9*abs(guidedModes[0].shape(${heights})))") == [0, 1e9, 0]
        }
    }

    def 'losses on a grid are subtracted, plotted and exported'() {
        when: 'a second source at the same place doubles the field'
        def outcome = run(DECADES + """g = grid(x: 1..3, y: 0..1, step: 1); before = transmissionLoss(g); pointSource 0, 0, 0
                change = transmissionLoss(g) - before; print change.at(2, 1); export 'd.csv', change; plot 'd.png', change""")

        then:
        outcome.err == '' && outcome.out.startsWith('-6.0205999')
        file('d.csv').readLines().tail().collect { (it.tokenize(',')[2] as double).round(6) } == [-6.0206d] * 6
        file('d.png').length() > 1000
    }

    def 'fields on different grids are refused'() {
        expect:
        run(DECADES + 'total(grid(x: 1..3, y: 0..1, step: 1)) - total(grid(x: 2..4, y: 0..1, step: 1))').err.contains('the same points')
    }
}
