package org.stratawave.script

/** What a newcomer is likely to type or load is read as it was meant, or else remarked on. */
class LikelyMistakeSpec extends ScriptSpecification {
    static final String AIR = 'acoustics frequency: 100, speed: 343; '
    static final String UPWIND = 'acoustics frequency: 500, speed: [343, 338], height: [0, 10]; ground porous(resistivity: 2e5); ' +
            'source -5, 0.5; tolerance 1e-8; '

    def '#script is remarked on'() {
        expect:
        run(script.replace('V', typed)).with { it.status == 0 && it.err.contains(remark) }
        run(script.replace('V', meant)).with { it.status == 0 && it.err == '' }

        where:
        script                                                                   | typed       | meant | remark
        AIR + "study('V.csv', frequency: [1]) { record v: V }"                   | 'pi'        | 'frequency' | 'never reads'
        UPWIND + 'transmissionLoss([100, V], 1.5)'                               | '1000'      | '200' | 'may be noise'
        UPWIND + 'obstacle screen([0, 0], [0, 1]), boundary: soft; insertionLoss(V, 1.5)' | '1000'      | '100' | 'may be noise'
    }

    def 'a profile headed #header has the sound speed 340 at 2 m'() {
        given:
        file('p.csv').text = "${header}\n${rows.join('\n')}\n"

        expect:
        Math.abs(value("acoustics frequency: 340, speed: 'p.csv'; medium.squaredWavenumber(2)") - 4 * Math.PI**2) < 1e-12

        where:
        header                                          | rows
        'Height (m),Wind speed (m/s),Sound speed (m/s)' | ['0,1,330', '2,2,340', '4,3,345']
        'height (cm),c'                                 | ['0,330', '200,340', '400,345']
        'height (nanometres),c'                         | ['0,330', '2e9,340', '4e9,345']
    }

    def 'a profile headed #header is not misread in silence'() {
        given:
        file('p.csv').text = "${header}\n0,290\n2,291\n4,293\n"

        expect:
        run("acoustics frequency: 340, speed: 'p.csv'").err.contains(remark)

        where:
        header                        | remark
        'Height (m),Wind speed (m/s)' | "'Wind speed' is no sound speed"
        'Height (m),Temperature (K)'  | "'Temperature' is no sound speed"
        'Height (ell),speed'          | "'ell' is no known unit"
        'Height (nm),speed'           | 'nautical miles or nanometres'
    }

    def 'a first row that has lost its value is remarked on, and a count of the rows is not'() {
        given:
        def remarks = ['0,', '3,'].collect { first ->
            file('p.csv').text = "depth,speed\n${first}\n20,1495\n50,1490\n90,1492\n"
            run("acoustics frequency: 50, speed: 'p.csv'").err
        }

        expect:
        remarks[0].contains('line 2: this row was left out') && remarks[1] == ''
    }

    def 'nanometres are converted for light'() {
        given:
        file('p.csv').text = 'height (nm),index\n0,1.5\n200,1.6\n400,1.4\n'

        expect:
        Math.abs(value("optics wavelength: 1.6, index: 'p.csv'; medium.squaredWavenumber(0.2)") - 4 * Math.PI**2) < 1e-12
    }

    def 'terrain headed #header is converted to #unit'() {
        given:
        file('t.csv').text = "${header}\n0,0\n1,${top}\n2,0\n"
        def corner = value("acoustics frequency: 1, speed: 343, unit: '${unit}'; ground hard; terrain 't.csv'; source -1, 1\n" +
                'incident.problem.terrain[0].polyline.max { it.y() }')

        expect:
        Math.abs(corner.x() / peak[0] - 1) + Math.abs(corner.y() / peak[1] - 1) < 1e-14

        where:
        header                         | top | unit | peak
        'distance (km),elevation (km)' | 0.1 | 'm'  | [1000, 100]
        'distance (km),elevation (m)'  | 100 | 'km' | [1, 0.1]
    }

    def 'a bare jump is the right way up, given by #coordinate'() {
        expect:
        value("acoustics frequency: 100, ${coordinate}, speed: [1500, 1700], density: [1, 1.8]; [medium.density(-9), medium.density(-11)]")
                == densities

        where:
        coordinate           | densities
        'depth: [10, 10]'    | [1, 1.8]
        'height: [-10, -10]' | [1.8, 1]
    }

    def 'a normalised impedance is taken halfway up a body, whichever corner comes first'() {
        expect: 'k = √(14.5 + 1.5) there'
        ['[0, 0], [1, 0], [1, 3], [0, 3]', '[1, 3], [0, 3], [0, 0], [1, 0]'].every { corners ->
            value("energy 14.5; obstacle polygon(${corners}), boundary: impedance(Z: 2); source -3, 0\n" +
                    'incident.problem.bodies[0].boundary == impedance(2)')
        }
    }

    def 'the prompt shows a table as println does'() {
        given:
        def study = "study('s.csv', a: [1, 2]) { record b: 3*a }"

        expect:
        command(['repl'], study + '\n').out.readLines().takeRight(3)*.trim()*.split(/\s+/)*.take(2)*.toList()
                == [['a', 'b'], ['1', '3'], ['2', '6']]
    }

    def 'a mistake in a word that came later is shown at that word'() {
        expect:
        run('energy 20; obstacle circle(1); ground 5').err.startsWith('case.groovy:1:32:')
    }
}
