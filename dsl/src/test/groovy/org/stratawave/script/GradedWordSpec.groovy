package org.stratawave.script

class GradedWordSpec extends ScriptSpecification {
    static final String AIR = 'acoustics frequency: 100, speed: 340; source -3, 0; tolerance 1e-4\n'
    static final String BED = '; surface soft; seabed speed: 1700, density: 1.8, dbPerWavelength: 0.5'
    static final String ASKED = '; source 0, -40; tolerance 1e-4; total(700, -30)'
    static final String FRONT = 'acoustics frequency: 20, range: [200, 500], depth: [0, 100], speed: [[1500, 1490], [1540, 1500]]'
    static final String SEA = "'t'\n20\n1\n'%s'\n0 0 %d\n0 %d /\n%2\$d %d /\n'A' 0\n%2\$d 1700 0 1.8 0 /\n1400 2000\n1\n1\n40 /\n1\n30 /\n"

    def 'a speed that is a cubic in x and y is the same #how'() {
        given:
        def places = [-1, -0.5, 0.2, 1]
        file('eddy.csv').text = 'depth (m);c (km/s);x (cm)\n' + [places, places].combinations().collect { x, y ->
            "${-y};${(300 + 40 * x**3 + 20 * x * y) / 1000};${100 * x}".replace('.', ',')
        }.join('\n')
        def (got, wanted) = [given, 'speed: { x, y -> 300 + 40*x**3 + 20*x*y }'].collect {
            value("${AIR}p = ${places}; obstacle circle(1), boundary: penetrable(${it}); total(0.3, 0.4)")
        }

        expect:
        (got - wanted).abs() < 1e-6

        where:
        how         | given
        'in lists'  | 'x: p, y: p, speed: p.collect { y -> p.collect { x -> 300 + 40*x**3 + 20*x*y } }'
        'in a file' | "table: 'eddy.csv'"
        'as k²'     | 'k2: { x, y -> (2*pi*100 / (300 + 40*x**3 + 20*x*y))**2 }'
    }

    def 'a constant formula gives the uniform body with #options'() {
        given:
        def (graded, uniform) = ["{ x, y -> ${own} }", own].collect {
            value("${medium}obstacle circle(1), boundary: penetrable(${String.format(options, it)}); ${asked}")
        }

        expect:
        (graded - uniform).abs() < 1e-4 * uniform.abs()

        where:
        medium                                                      | options                                       | own         | asked
        AIR                                                         | 'speed: %s, density: 2, dbPerWavelength: 0.5' | '200'       |
                'flux(circle(0.5))'
        'optics wavelength: 2, index: 1; source -3, 0; tolerance 1e-5\n' | 'index: %s'                              | '1.5+0.1*I' |
                'total(2, 0)'
    }

    def 'bands, pictures and studies take a graded body, and a study knows when its formula has changed'() {
        given:
        def script = { speed ->
            """${AIR}obstacle circle(1), boundary: penetrable(speed: { x, y -> ${speed} + 10*x })
                plot 'a.png', x: -2..2, y: -2..2, step: 0.2
                println bands(thirds: 63..80, at: [[3, 0]], within: 0.5)
                study('s.csv', a: [1, 2]) { record u: abs(total(a, 0)) }"""
        }

        expect:
        run(script(300)).status == 0
        file('a.png').length() > 0
        run(script(310)).status != 0
    }

    def 'an eddy by its profiles is the same as by two bodies'() {
        given:
        def body = { from, to ->
            """obstacle polygon([${from}, -100], [${to}, -100], [${to}, 0], [${from}, 0]), boundary: penetrable(speed: { x, y ->
                1/sqrt(1/1500**2 + (1/1540**2 - 1/1500**2) * (1 - abs(x - 300)/100)) })\n"""
        }
        def walls = '; surface soft; ground impedance(0.05), y: -100'
        def wanted = value(body(200, 300) + body(300, 400) + "acoustics frequency: 20, speed: 1500${walls}${ASKED}")

        expect:
        (value("acoustics frequency: 20, range: [200, 300, 400], speed: [1500, 1540, 1500]${walls}${ASKED}") - wanted).abs() < 1e-5
    }

    def 'profiles that hardly differ give the one profile, with #name'() {
        given:
        def own = '1500, 1510, 1490'
        def (got, wanted) = ["range: [200, 400], speed: [[${own}], [1500, 1510.00001, 1490]]", "speed: [${own}]"].collect {
            value("acoustics frequency: 15, depth: [0, 50, 100], ${it}${rest}${ASKED}")
        }

        expect:
        (got - wanted).abs() < 1e-5

        where:
        name                     | rest
        'bathymetry'             | BED + '; bathymetry range: [100, 300], depth: [100, 80]'
        'a ground under the bed' | BED + '; ground hard, y: -130'
        'no walls'               | ''
    }

    def 'a front is the same from #how'() {
        given:
        file('a.csv').setText('range （km）,depth (m),speed (m/s)\n0.2,0,1500\n0.2,100,1490\n0.5,0,1540\n0.5,100,1500\n', 'UTF-8')
        file('a.env').text = String.format(SEA, 'NVW', 100, 1500, 1490) + String.format(SEA, 'NVW', 100, 1540, 1500)
        file('a.flp').text = "'t'\n'RA'\n9\n2\n0.2 0.5 /\n"
        file('b.env').text = String.format(SEA, 'QVW', 100, 1, 1)
        file('b.ssp').text = '2\n0.2 0.5\n1500 1540\n1490 1500\n'
        def speeds = value(script + '''; source 0, -40; tolerance 1e-2
                p = solution.problem
                [[0, 0], [350, -100 + 1e-9], [900, 0]].collect { x, y -> 40*pi / sqrt(p.mediumAt(x).squaredWavenumber(y)) }''')

        expect:
        [speeds, [1500, Math.sqrt(2 / (1490**-2 + 1500**-2)), 1540]].transpose().every { got, wanted -> (got - wanted).abs() < 1e-5 }

        where:
        how                    | script
        'lists'                | FRONT + BED
        'a table'              | "acoustics frequency: 20, speed: 'a.csv'${BED}"
        'its named columns'    | "acoustics frequency: 20, speed: 'a.csv', range: true, columns: [1, 2, 3]${BED}"
        'several environments' | "environment 'a.env'"
        'an .ssp file'         | "environment 'b.env'"
    }

    def 'an empty column of speeds is named, in #table with #options'() {
        given:
        file('a.csv').text = table.replace('|', '\n')

        expect:
        run("acoustics frequency: 20, speed: 'a.csv'${options}").err.contains("a.csv, line 1: the column 'speed' is empty")

        where:
        table                                                                   | options
        'range (km),depth (m),speed (m/s)|0.2,0,|0.2,100,|0.5,0,|0.5,100,'      | ''
        'range (km),depth (m),speed (m/s)|0.2,0,|0.2,100,|0.5,0,|0.5,100,'      | ', range: true'
        'range,speed,depth|1000,NaN,0|1000,NaN,100|2000,NaN,200|2000,NaN,300'   | ''
    }

    def 'a picture of #subject has a tick at the top for each range that has a profile'() {
        when:
        run("${FRONT}${BED}; source 0, -40; tolerance 1e-2; plot 'a.png', ${subject}, x: 0..800, y: -90..-10")
        def image = new PlotReader(file('a.png'))

        then:
        [200, 350, 500, 650].findAll { image.hasTopTick(it / 800) } == [200, 500]

        where:
        subject << ['geometry', 'total, step: 10']
    }

    def "a body's table in other units is not taken in silence before the script has a unit"() {
        given:
        file('a.csv').text = 'x (km),y (m),speed\n-0.002,-2,300\n0.002,-2,310\n-0.002,2,300\n0.002,2,310\n'
        def body = "obstacle circle(1), boundary: penetrable(table: 'a.csv')\n"

        expect:
        run(body).err.contains('turned into metres')
        (value(body + AIR + 'total(2, 0)') - value(AIR + body + 'total(2, 0)')).abs() < 1e-10
    }

    def "a material keeps the medium's density when an equal one is given density: 1"() {
        given:
        def scene = 'profile y: [0, 0], k2: [4, 4], density: [2, 1]; source -3, -3; tolerance 1e-3; m = penetrable(wavenumber: 3)\n'
        def (got, wanted) = ['other = penetrable(wavenumber: 3, density: 1)\n', ''].collect {
            value("${scene}${it}obstacle circle(0.5), at: [0, -3], boundary: m; total(2, -3)")
        }

        expect:
        (got - wanted).abs() < 1e-10
    }

    def 'a Java function over depths is given the depth, as a closure is'() {
        expect:
        value('''acoustics frequency: 20, depth: 0..100, speed: { d -> 1500 + d }
                first = medium.squaredWavenumber(-50)
                acoustics frequency: 20, depth: 0..100, speed: java.util.function.DoubleUnaryOperator.identity().andThen { 1500 + it }
                abs(medium.squaredWavenumber(-50) / first - 1)''') < 1e-12
    }

    def 'the option #option is not ignored in #statement'() {
        expect:
        run(statement).err.contains("the option '${option}' does not apply")

        where:
        option     | statement
        'salinity' | 'acoustics frequency: 20, speed: [1500, 1490], depth: [0, 100], salinity: 30'
        'units'    | "penetrable(speed: 1.6, units: ['km/s'])"
        'x'        | 'penetrable(speed: { x, y -> 1600 }, x: [0, 1])'
        'over'     | AIR + "export 'a.shd', transmissionLoss, over: 5, x: 0..9, y: 1..2"
    }

    def 'environments of different depths give bathymetry'() {
        given:
        file('a.env').text = String.format(SEA, 'NVW', 100, 1500, 1490) + String.format(SEA, 'NVW', 80, 1540, 1500)

        expect:
        value("environment 'a.env', range: [0, 400]; groundLevel(100)") == -95
    }

    def 'it is refused with "#cause"'() {
        given:
        file('holes.csv').text = 'x,y,k2\n-1,-1,3\n1,-1,4\n-1,1,5\n'
        file('q.env').text = String.format(SEA, 'QVW', 100, 1, 1)

        expect:
        run(script).err.contains(cause)

        where:
        cause                          | script
        'no value at (1.0, 1.0)'       | "obstacle circle(1), boundary: penetrable(table: 'holes.csv')"
        'its table goes only from'     | AIR + 'obstacle circle(2), boundary: penetrable(x: [0, 1], y: [0, 1], k2: [[1, 2], [3, 4]]); solve'
        'takes x and y'                | 'obstacle circle(1), boundary: penetrable(k2: { y -> 3 })'
        'gain'                         | AIR + 'obstacle circle(1), boundary: penetrable(k2: { x, y -> 3 - I }); solve'
        'fixed number of nodes'        | AIR + 'obstacle circle(1), boundary: penetrable(k2: { x, y -> 3 }); nodes 50; solve'
        'resonances cannot'            | 'energy 4; obstacle circle(1), boundary: penetrable(k2: { x, y -> 30 }); resonances 5..9'
        'a body of revolution cannot'  | 'energy 4; obstacle sphere(1), boundary: penetrable(k2: { x, y -> 30 }); solve'
        'one for each range'           | FRONT.replace('[200, 500]', '[1, 2, 3]')
        'differ for ever upwards'      | FRONT + ASKED
        'with the solid seabed'        | FRONT + "; surface soft; seabed 'basalt'" + ASKED
        'there is no file q.ssp'       | "environment 'q.env'"
    }
}
