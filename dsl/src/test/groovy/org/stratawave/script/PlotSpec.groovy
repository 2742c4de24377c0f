package org.stratawave.script

/** Each kind of picture, read back and compared with a closed form. */
class PlotSpec extends ScriptSpecification {
    static final String AIR = 'acoustics frequency: 100, speed: 343\n'
    static final String DUCT = 'energy 30; gradient 0; ground soft; surface soft, y: 2\n'
    static final String TABLE = "t = study('s.csv', a: 1..3, b: 0..1) { record v: a*a + 10*b }\n"

    PlotReader draw(String before, String what) {
        value("${before}\nplot 'p.png', ${what}, width: 600")
        new PlotReader(file('p.png'))
    }

    def 'the chart has the right curve: #kind'() {
        expect: 'both coordinates run from 0 to 1'
        draw(before, what).curve().collect { x, y -> miss(x, y).abs() }.max() < 0.04

        where:
        kind            | before | what | miss
        'a list'        | 'x = linspace(0, 2, 50)' | 'x, x.collect { it*it }' | { x, y -> y - x * x }
        'a table'       | TABLE | "t.where { it.b == 0 }, x: 'a', y: 'v'" | { x, y -> y - Math.max(0.75 * x, 1.25 * x - 0.25) }
        'a line cut'    | AIR + 'pointSource 0, 0, 0' | "from: [1, 0], to: [2, 0], part: 'abs'" | { x, y -> y - (2 / (1 + x) - 1) }
        'a guided mode' | DUCT | 'guidedModes[0]' | { x, y -> x - Math.sin(Math.PI * y) }
        'along a shape' | 'energy 1; gradient 0; planeWave 1' | "incident, screen([0, 0], [pi, 0]), part: 're'" |
                { x, y -> y - (1 + Math.cos(Math.PI * x)) / 2 }
        'bands'         | AIR + "pointSource 0, 0, 0; t = bands('b.csv', octaves: 125..500, at: [9, 0], spectrum: [80, 70, 90])" |
                't' | { x, y -> y - Math.max(0.5 - x, 2 * x - 1) }
    }

    def 'a heat map has a cell of the right colour for each case'() {
        given:
        def picture = draw(TABLE, "t, z: 'v'")

        expect:
        [1..3, 0..1].combinations().every { a, b -> (picture.value((a - 0.5) / 3, (b + 0.5) / 2, 1, 19) - (a * a + 10 * b)).abs() < 0.3 }
    }

    def 'a map shows the loss of a source and its image'() {
        given:
        def picture = draw(AIR + 'ground hard; pointSource 0, 2, 0', "part: 'loss', x: 4..20, z: -2..8, height: 1.5, range: 10..30")

        expect:
        [[6, 0], [12, 7], [18, -1]].every { x, z ->
            (picture.value((x - 4) / 16, (z + 2) / 10, 30, 10) - PointWordSpec.mirrored(x, 1.5, z)).abs() < 0.3
        }
    }

    def 'on a map, a body is a stripe as wide as its chord at that height'() {
        given: 'the chord runs from 3.2 to 4.8'
        def picture = draw(AIR + 'obstacle circle(1), at: [4, 0]; pointSource 0, 0, 0; tolerance 1e-2',
                'incident, x: 2..6, z: -1..1, height: 0.6, step: 0.25')

        expect:
        [3.1, 3.3, 4.7, 4.9].collect { picture.isBody((it - 2) / 4, 0.8) } == [false, true, true, false]
    }

    def 'a level ray and the caustic are the parabolas y = gx²/4E, from the source and from the turning line'() {
        given:
        def picture = draw('energy 20; source 0, 0', 'geometry, x: -70..70, y: -100..30, rays: [angles: [0]], regions: true')
        def inked = { x, y -> picture.isInked((x + 70) / 140, (y + 100) / 130) }

        expect:
        [20, 30, 40].every { x -> inked(x, x * x / 80) && !inked(-x, x * x / 80) }
        [-50, -30, 30, 50].every { x -> inked(x, x * x / 80 - 20) && !inked(x, x * x / 80 - 26) }
    }

    def "a contour's picture shows its integrand"() {
        given:
        def picture = draw('energy 20', 'contourRule(20, 10, 0, 0), x: 1..2, y: -0.02..0.3')
        def places = [[1.5, 0.25], [1.2, 0.02], [1.8, 0.01]]
        def wanted = value("energy 20; rule = contourRule(20, 10, 0, 0); ${places}.collect { x, y -> rule.integrand(complex(x, y)).re }")

        expect:
        [places, wanted].transpose().every { place, u -> (picture.value(place[0] - 1, (place[1] + 0.02) / 0.32, -1, 1) - u).abs() < 0.1 }
        wanted*.abs().max() > 0.3
    }
}
