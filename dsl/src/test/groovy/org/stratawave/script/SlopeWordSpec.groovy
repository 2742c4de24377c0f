package org.stratawave.script

class SlopeWordSpec extends ScriptSpecification {
    static final String SEA = 'acoustics frequency: 5, speed: 1500; surface soft; seabed speed: 1700, density: 1.5; tolerance 1e-3\n'
    static final String FILE = "'A slope'\n5\n1\n'CVW *'\n0 0 200\n0 1500 /\n200 1500 /\n'A~' 0\n200 1700 0 1.5 0.5 /\n"

    def 'bathymetry is the same from #how'() {
        given:
        file('b.bty').text = "'L'\r\n 3 / points\r\n0 200\r\n0.3, 140\r\n0.6 80\r\nnotes"
        file('b.csv').text = 'range (km);depth (ft)\n0;656,167979\n0,6;262,467192\n'
        file('up.csv').text = 'distance,elevation\n0,-200\n600,-80\n'
        file('bare.txt').text = '0 200\n600 80\n'

        expect:
        value(SEA + "bathymetry ${given}; groundLevel([-9, 150, 1e6])")*.round(5) == [-200d, -170d, -80d]

        where:
        how                    | given
        'lists'                | 'range: [0, 600], depth: [200, 80]'
        'two ends'             | 'range: 0..600, depth: [200, 80]'
        'a formula'            | 'range: 0..600, depth: { r -> 200 - r/5 }'
        'a .bty'               | "'b.bty'"
        'a table with units'   | "'b.csv'"
        'a table of heights'   | "'up.csv'"
        'a table with no head' | "'bare.txt'"
    }

    def 'an environment takes its .bty and .ati, says so, and drops them for the next'() {
        given:
        file('a.env').text = FILE
        file('a.bty').text = "'L'\n2\n0 200\n0.6 80\n"
        file('a.ati').text = "'C'\n3\n0.1 0\n0.2 20\n0.3 0\n"
        file('flat.env').text = FILE.replace('~', '').replace('*', '')

        when:
        def result = run('''environment 'a.env'; source 0, -100; tolerance 1e-3
            assert groundLevel(300) == -140 && abs(total(150, -10)) < 1e-5 && abs(total(150, -60)) > 0.01
            environment 'flat.env'
            assert groundLevel(300) == -200 && abs(total(150, -10)) > 0.001''')

        then:
        result.status == 0 && !result.err
        result.out.contains('a.bty: 2 points, range from 0.0 to 0.6 km, depth from 80.0 to 200.0 m')
    }

    def 'with no y: the ground starts where the terrain does, and things can be placed by it'() {
        expect:
        value('''energy 5; terrain([0, 100], [4, 102]); ground hard; tolerance 1e-3
            obstacle screen([0, 0], [0, 1]), onGround: 2, boundary: hard
            source aboveGround(-3, 0.5)
            [medium.groundHeight, solution.problem.bodies[0].shape.polyline*.y(), solution.problem.waves[0].position.y(),
                    total(aboveGround([1, 9], 1.5)) == total([1, 9], [102, 103.5]), aboveGround(9, 1, 7)]''') ==
                [100d, [101d, 102d], 100.5d, true, [9d, 103d, 7d]]
    }

    def 'a shore is the same from either side'() {
        expect:
        value('''heard = { first, second -> reset; energy 5; ground first; second(); source -2, 1; tolerance 1e-4; total(30, 1) }
            abs(heard(hard) { ground soft, from: 0 } - heard(soft) { ground hard, to: 0 })''') < 1e-5
    }

    def 'a mistake is placed at line #line, with "#cause"'() {
        given:
        file('b.bty').text = "'L'\n3\n0 200\n0.6 80\n0.5 70\n"
        file('c.bty').text = "'R'\n2\n0 1\n"

        expect:
        run(SEA + script + '\nsource 0, -50\ntotal(9, -9)').err.with { it.contains("case.groovy:${line}:") && it.contains(cause) }

        where:
        line | cause                                | script
        2    | 'above the surface at (600.0, 5.0)'  | 'bathymetry range: [0, 600], depth: [200, -5]'
        2    | 'out of order at point 3'            | 'bathymetry range: [0, 600, 500], depth: [200, 80, 70]'
        2    | 'but has 2 and 3'                    | 'bathymetry range: [0, 600], depth: [200, 80, 70]'
        2    | 'b.bty, line 5: the ranges are out'  | "bathymetry 'b.bty'"
        2    | 'three-dimensional'                  | "bathymetry 'c.bty'"
        2    | 'no ground or seabed yet'            | 'reset; source aboveGround(0, 1)'
        3    | 'give only one of them'              | 'bathymetry range: [0, 600], depth: [200, 80]\n' +
                'obstacle circle(1), at: [0, 0], onGround: 0'
    }

    def 'it warns that "#warning"'() {
        expect:
        run(script).err.contains(warning)

        where:
        warning                       | script
        'the ground has moved since'  | 'energy 5; ground hard; source aboveGround(9, 3); terrain([0, 0], [4, 2]); tolerance 1e-2; solve'
        'there is no field at (9.0'   | 'energy 5; ground hard; source -3, 1; terrain([0, 0], [4, 2]); tolerance 1e-2; total(9, 1)'
        'wavelengths away, which is'  | 'acoustics frequency: 5000, speed: [343, 343.01], height: [0, 9]; ' +
                'ground hard; terrain([0, 0], [4, 2]); solve'
    }

    def 'bands and studies follow the bathymetry, and a picture draws the seabed'() {
        given:
        def script = {
            SEA + "bathymetry range: [0, 300], depth: [200, ${it}]; source 0, -50; study('s.csv', x: [400]) { record u: total(x, -30).re }"
        }

        when:
        def first = run(script(80) + "\nplot 'g.svg', geometry; println bands('b.csv', thirds: 20, at: [[400, -30]])")

        then:
        first.status == 0
        file('g.svg').text.contains('rgb(232,222,200)')
        run(script(90)).err.contains('--restart')
    }

    def '#name that is read before the unit is given #outcome'() {
        given:
        file('b.bty').text = "'L'\n2\n0 200\n0.6 80\n"
        file('b.csv').text = 'range (km),depth (m)\n0,200\n0.6,80\n'

        expect:
        run("terrain '${name}'; acoustics frequency: 5, speed: 1500, unit: '${unit}'").err.contains('was read before the unit') == warned

        where:
        name    | unit | warned
        'b.bty' | 'km' | true
        'b.bty' | 'm'  | false
        'b.csv' | 'km' | true

        outcome = warned ? "is not in ${unit}, with a warning" : 'needs no warning'
    }
}
