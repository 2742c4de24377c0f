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

    def "a script's own closure called screen is still reached"() {
        expect:
        value('screen = { a, b, c -> a + b*c }; screen(1, 2, 3)') == 7
        value('screen = { list -> list.size() }; screen([[0, 0], [1, 1]])') == 2
    }

    def '#shape is refused'() {
        expect:
        run("obstacle $shape").err.contains(cause)

        where:
        shape                                     | cause
        'screen([[0, 0]])'                        | 'at least two corners'
        'screen([0, 0], [1, 0], [1, 0])'          | 'repeats the corner'
        'screen([0, 0], [1, 0], [1, 1], [0, 0])'  | 'use polygon'
        'screen([0, 0], [2, 0], [1, 1], [1, -1])' | 'crosses'
    }

    def 'a polygon takes a closing corner that is off by rounding'() {
        expect:
        value('polygon((0..5).collect { [cos(2*pi*it/5), sin(2*pi*it/5)] })').corners.size() == 5
    }

    def 'outline(#arguments) has #corners corners'() {
        given:
        def ring = (0..12).collect { it % 12 * Math.PI / 6 }.collect { "${Math.cos(it)} ${Math.sin(it)}" }
        file('a.wkt').text = "POLYGON ((${ring.join(',')}))"
        file('b.wkt').text = 'POLYGON ((0 0, 2 0, 4 0, 4 3, 4 3, 0 0))\nPOLYGON ((9 0, 19 0, 19 9, 9 9, 9 0), (11 1, 12 1, 12 2, 11 1))'
        file('c.svg').text = '<svg><rect width="9" height="9"/><circle cx="4" cy="4" r="1"/></svg>'

        expect:
        [value("outline($arguments)")].flatten()*.corners*.size() == corners

        where:
        arguments                                           | corners
        "'a.wkt'"                                           | [12]
        "'a.wkt', corners: 'auto'"                          | [0]
        "'a.wkt', fit: 0.01"                                | [0]
        "'b.wkt', part: 1"                                  | [3]
        "'b.wkt', part: 1, corners: 'all'"                  | [4]
        "'b.wkt', holes: 'fill'"                            | [3, 4]
        "'c.svg', holes: 'fill'"                            | [4]
        "'c.svg', part: 2"                                  | [0]
        "[[1, 0], [0, 1], [-1, 0], [0, -1]], corners: 'none'" | [0]
    }

    def 'an outline says "#message"'() {
        given:
        def random = new Random(1)
        file('noisy.txt').text = (0..<600).collect {
            "${Math.cos(it * Math.PI / 300) + 0.002 * random.nextGaussian()} ${Math.sin(it * Math.PI / 300)}\n"
        }.join()
        file('hole.wkt').text = '\nPOLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 6 1, 6 2, 5 1))'

        expect:
        run(script).with { out + err }.contains(message)

        where: 'the chords of a circle of twelve points are 1 − cos 15° from it'
        script                                                           | message
        'outline((0..11).collect { [cos(it*pi/6), sin(it*pi/6)] })'      | 'strays 3.4e-02'
        "outline([[1, 0], [0, 1], [-1, 0], [0, -1]], corners: 'none')"   | 'strays 2.'
        "outline('noisy.txt')"                                           | 'give fit:'
        "outline('noisy.txt', fit: 0.01)"                                | '600 points, 0 corners'
        "outline('hole.wkt', holes: 'refuse')"                           | 'line 2: the outline has a hole'
    }

    def 'many outlines are summed up in one line, and one that is hidden is refused at its own'() {
        when:
        def result = run('''for (k in 0..<300) obstacle outline([[k, 0], [k + 0.5, 0], [k, 0.5]], corners: 'all')
                            obstacle circle(0.1), at: [41.15, 0.15]
                            energy 1; solve''')

        then:
        result.out.readLines().take(11) == ['the outline: 3 points, 3 corners, straight sides'] * 10 + 'and 290 more outlines: 870 corners'
        result.err.contains('case.groovy:2') && result.err.contains('body 301 is wholly hidden by body 42')
    }

    def 'a stadium costs about as many nodes as a rectangle'() {
        given:
        file('a.svg').text = '<svg><rect x="-2" y="-1" width="4" height="2" rx="1"/></svg>'

        when:
        def nodes = ["outline('a.svg')", 'polygon([-2, -1], [2, -1], [2, 1], [-2, 1])'].collect {
            value("obstacle $it, boundary: hard; energy 2; source -4, 1; tolerance 1e-9; solve.nodes")
        }

        then:
        nodes[0] < 1.5 * nodes[1]
    }

    def 'a circle drawn as two arcs scatters like a circle'() {
        given:
        file('a.svg').text = '<svg><path d="M1 0A1 1 0 0 0-1 0A1 1 0 0 0 1 0"/></svg>'

        when:
        def fields = ["outline('a.svg')", 'circle(1)'].collect {
            value("obstacle $it, boundary: hard; energy 5; source -3, 0; total(2, 1)")
        }

        then:
        (fields[0] - fields[1]).abs() < 1e-9
    }
}
