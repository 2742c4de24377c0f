package org.stratawave.script

import java.nio.ByteBuffer
import java.nio.ByteOrder
import org.stratawave.value.Complex

class SeabedWordSpec extends ScriptSpecification {
    static final String WATER = 'acoustics frequency: 50, speed: 1500; surface soft\n'
    static final String ROCK = WATER + "seabed 'limestone', depth: 50\n"

    static String environment(String bottom, String roughness = '0.0') {
        "'t'\n50.0\n1\n'CVW'\n0 ${roughness} 50.0\n0.0 1500.0 /\n50.0 1500.0 /\n${bottom}\n1400 2000\n10.0\n1\n20.0 /\n3\n10.0 30.0 /\n"
    }

    def 'sea #iterationIndex matches an independent solution'() {
        given:
        def rows = cells.tail().collect { it.split(' ')*.toDouble() }
        def wanted = rows.collect { new Complex(it[2], it[3]) }

        when:
        def found = value("${cells[0]}; tolerance 1e-7; total(${rows*.take(2)})")

        then:
        [found, wanted].transpose().every { a, b -> a.minus(b).abs() < 1e-6 * wanted*.abs().max() }

        where:
        cells << SeabedWordSpec.getResource('/seabeds.txt').readLines().findAll { !it.startsWith('#') }*.tokenize('\t')
    }

    def 'the slowest mode over deep rock is the wave of Scholte'() {
        when:
        double c = value('''acoustics frequency: 50, speed: 1500; surface soft
            seabed depth: 1000, speed: 3000, shearSpeed: 1400, density: 2.4; guidedModes[0].phaseSpeed''')
        def (water, p, s) = [1500, 3000, 1400].collect { Math.sqrt(1 - (c / it)**2) }

        then:
        ((1 + s * s)**2 - 4 * p * s + (c / 1400)**4 * p / (2.4 * water)).abs() < 1e-10
    }

    def 'a graded solid is the limit of thin uniform ones'() {
        given:
        def field = { layers -> value(WATER + layers + "\nseabed 'basalt', depth: 50; source 0, -40; total(100, -45)") }
        def rest = 'density: 1.9, dbPerWavelength: 0.8, shearDbPerWavelength: 2.5'
        def (coarse, fine) = [16, 32].collect { n ->
            field("${n}.times { def h = (it + 0.5)/${n}; " +
                    "sediment thickness: 8/${n}, speed: 1650 + 100*h, shearSpeed: 400 + 200*h, ${rest} }")
        }
        def graded = field("sediment thickness: 8, speed: [1650, 1750], shearSpeed: [400, 600], ${rest}")

        expect:
        fine.times(4).minus(coarse).div(3).minus(graded).abs() < 0.05 * fine.minus(graded).abs()
    }

    def 'a screen that stands on #name is reciprocal'() {
        when:
        def (there, back) = [[[-30, -20], [40, -35]], [[40, -35], [-30, -20]]].collect { from, to ->
            value(sea + "obstacle screen([0, -50], [1, -42]), boundary: hard; tolerance 1e-7; source(${from}); scattered(${to})")
        }

        then:
        there.minus(back).abs() < 1e-6 * there.abs()

        where:
        name      | sea
        'rock'    | ROCK
        'a layer' | WATER + "sediment 'moraine', thickness: 5; seabed 'basalt', depth: 50\n"
    }

    def '#script is refused'() {
        expect:
        run(ROCK + script).err.contains(cause)

        where:
        script                                                                    | cause
        'source 0, -60; total(9, -9)'                                             | 'is inside the solid seabed'
        'source 0, -9; total(9, -60)'                                             | 'is inside the solid seabed'
        'source 0, -9; pulse(signal: ricker(9), at: [9, -60], time: 0..1)'        | 'is inside the solid seabed'
        'source 0, -9; bands(octaves: 63, at: [9, -60])'                          | 'is inside the solid seabed'
        'obstacle circle(3), at: [0, -49]; solve'                                 | 'reaches inside the solid seabed'
        'obstacle circle(3), at: [0, -47], boundary: hard; source 9, -9; solve'   | 'leave a gap'
        'bathymetry range: [0, 99], depth: [50, 40]; source 0, -9; solve'         | 'a slope cannot be combined with the solid seabed'
        'seabed speed: 2000, shearSpeed: 1800'                                    | 'no solid has a shear speed'
        'seabed hard'                                                             | 'as in: ground hard'
        "sediment 'loam', thickness: 1"                                           | 'There are clay'
        'ice thickness: 1, speed: 3000'                                           | 'needs the option shearSpeed:'
    }

    def "a file's #name is #words"() {
        given:
        file('sea.env').text = environment(bottom)
        file('sea.brc').text = '2\n0 1 180\n90 1 180\n'
        def (read, said) = ["environment 'sea.env', frequency: 70", 'acoustics frequency: 70, speed: 1500; surface soft; ' + words]
                .collect { value(it + '; source 0, -20; total(150, -30)') }

        expect:
        read.minus(said).abs() < error * said.abs()

        where:
        name         | bottom                           | error | words
        'shear'      | "'A' 0.0\n50 3000 1500 2.4 0 0"  | 1e-9  | 'seabed depth: 50, speed: 3000, shearSpeed: 1500, density: 2.4'
        'table'      | "'F' 0.0"                        | 1e-4  | 'ground soft, y: -50'
        'grain size' | "'G' 0.0\n50 1.5"                | 2e-3  | 'seabed depth: 50, speed: 1767.3, density: 1.845, dbPerWavelength: 0.87'
    }

    def 'a table of reflection coefficients may repeat a row, but not an angle with another value'() {
        given:
        file('sea.env').text = environment("'F' 0.0")
        def (repeated, contradicted) = ['1', '0.5'].collect { modulus ->
            file('sea.brc').text = "3\n0 1 180\n90 1 180\n90 ${modulus} 180\n"
            run("environment 'sea.env'")
        }

        expect:
        repeated.status == 0
        contradicted.err.contains('the angle 90.0 is given twice')
    }

    def "a rough surface takes from each mode what Kirchhoff's approximation says, and the file's places are values"() {
        given:
        file('sea.env').text = environment("'V' 0.0", '0.1')
        double vertical = Math.PI / 50, level = Math.sqrt((Math.PI / 15)**2 - vertical**2)

        when:
        def (sea, loss) = value("sea = environment('sea.env'); [sea, guidedModes[0].wavenumber.im]")

        then:
        (loss / (2 * (0.1 * vertical)**2 * vertical / (2 * 50 * level)) - 1).abs() < 1e-3
        [sea.sourceDepths, sea.receiverDepths] == [[20d], [10d, 20d, 30d]]
    }

    def "a .shd file has the toolbox's records, units and time factor"() {
        when:
        run("acoustics frequency: 50, speed: 1500; pointSource 0, -10, 0; export 'p.shd', x: 100..300, y: -40..-10, step: [100, 30]")
        def bytes = ByteBuffer.wrap(file('p.shd').bytes).order(ByteOrder.LITTLE_ENDIAN)
        int record = 4 * bytes.getInt(0)

        then:
        bytes.capacity() == 12 * record
        (0..6).collect { bytes.getInt(2 * record + 4 * it) } == [1, 1, 1, 1, 1, 2, 3]
        [bytes.getDouble(3 * record), bytes.getFloat(7 * record), bytes.getFloat(8 * record + 4), bytes.getDouble(9 * record + 16)] ==
                [50d, 10f, 40f, 300d]
        new Complex(bytes.getFloat(10 * record), bytes.getFloat(10 * record + 4))
                .plus(Complex.polar(0.01, -100 * Math.PI / 15)).abs() < 1e-8
    }

    def '#name keeps its frequency in a title and a .shd file, after the script has set another'() {
        when:
        run("""acoustics frequency: 50, speed: 1500; source 0, -10; ${scene}; acoustics frequency: 70, speed: 1500
                plot 'p.svg', early, x: 100..130, y: -40..-10; export 'p.shd', early, x: 100..130, y: -40..-10, step: 5""")
        def bytes = ByteBuffer.wrap(file('p.shd').bytes).order(ByteOrder.LITTLE_ENDIAN)

        then:
        file('p.svg').text.contains('field, 50 Hz')
        bytes.getDouble(12 * bytes.getInt(0)) == 50d

        where:
        name         | scene
        'a solution' | 'obstacle circle(2); early = solve()'
        'a field'    | 'early = total'
    }

    def 'the sources of a pattern are not added in energy'() {
        when:
        def result = run("""acoustics frequency: 150, speed: 1500; source 0, 0, pattern: { angle -> cos(angle)**8 }
                bands thirds: 160, at: [[500, 0]], coherent: false""")

        then:
        result.err.contains('coherent: false does not go with pattern:')
    }

    def "the speed of sound is UNESCO's check value, from #name"() {
        given:
        file('cast.csv').text = 'Pressure [dbar];Temp [°C];Salinity\n0;20;35\n5000;5;35\n10000;39,9904;40\n'

        file('float.csv').text = 'PRES (decibar),PRES_QC,TEMP (degree_Celsius),TEMP_QC,PSAL (psu),PSAL_QC\n0,1,20,1,35,1\n' +
                '5000,1,5,1,35,1\n10000,1,39.9904,1,40,1\n'
        file('ship.csv').text = 'CTDPRS,CTDTMP,CTDSAL\nDBAR,ITS-90,PSS-78\n0,20,35\n5000,5,35\n10000,39.9904,40\n'

        expect:
        (value(script + '; 2*pi*50/sqrt(medium.squaredWavenumber(-20000))') - 1731.995).abs() < 1e-3

        where:
        name      | script
        'numbers' | 'acoustics frequency: 50, speed: soundSpeed(temperature: 40/1.00024, salinity: 40, pressure: 10000)'
        'lists'   | 'acoustics frequency: 50, temperature: [20, 5, 39.9904], salinity: [35, 35, 40], pressure: [0, 5000, 10000]'
        'a cast'  | "acoustics frequency: 50, speed: 'cast.csv'"
        'a float' | "acoustics frequency: 50, speed: 'float.csv'"
        'columns' | "acoustics frequency: 50, speed: 'float.csv', columns: [1, 3, 5]"
        'a ship'  | "acoustics frequency: 50, speed: 'ship.csv'"
    }

    def 'a temperature that is headed #heading is not taken for Celsius'() {
        given:
        file('cast.csv').text = "Depth_ft,${heading},Salinity\n0,35,33\n50,34,33\n99,33,33\n"

        expect:
        run("acoustics frequency: 50, speed: 'cast.csv'").err.contains('must be in degrees Celsius')

        where:
        heading << ['Temp_F', 'temperature_degF', 'Temp (F)']
    }

    def 'over #seabed the incoherent loss is near the mean over range'() {
        when:
        def (modes, mean) = value("""acoustics frequency: 100, speed: [1520, 1490], depth: [0, 100], beyond: 'constant'; surface soft
            seabed '${seabed}'; pointSource 0, -10, 0; tolerance 1e-3
            [transmissionLoss(1000, -10, coherent: false), transmissionLoss(1000, -10, over: 500)]""")

        then:
        (modes - mean).abs() < 5

        where:
        seabed << ['clay', 'chalk']
    }

    def 'in a duct, #option gives the sum of the modes in energy, for a #source'() {
        given:
        double wanted = (1..3).sum { n ->
            double xi = Math.sqrt((Math.PI / 30)**2 - (n * Math.PI / 100)**2)
            (0.02 * Math.sin(0.3 * n * Math.PI) * Math.sin(0.6 * n * Math.PI))**2 *
                    (source.startsWith('point') ? 1 / (8 * Math.PI * xi * 1e5) : 1 / (4 * xi * xi))
        }

        when:
        def (loss, unit) = value("""acoustics frequency: 25, speed: 1500; surface soft; ground soft, y: -100; ${source}
            [transmissionLoss(grid(x: 9e4..1e5, y: -60..-50, step: [1e4, 10]), ${option}).at(1, 0) +
                transmissionLoss(1e5, -60, ${option}), incident.problem.referenceAmplitude(1)]""")

        then:
        (loss / 2 + 10 * Math.log10(wanted / unit**2)).abs() < 0.005

        where:
        [option, source] << [['coherent: false', 'over: 5000'], ['source 0, -30', 'pointSource 0, -30, 0']].combinations()
    }

    def 'an array has the pattern of #name'() {
        given:
        file('beam.sbp').text = '181\n' + (-90..90).collect { "${it} ${-8.6859 * ((it - 20) / 15)**2}" }.join('\n')

        when:
        def found = value("""acoustics frequency: 150, speed: 1500; pointSource 0, 0, 0, pattern: ${pattern}
            [-20, -5, 20].collect { abs(total(1e6*cos(it.degrees), 1e6*sin(it.degrees)))*4e6*pi }""")

        then:
        [found, [1, Math.exp(-1), 0]].transpose().every { a, b -> (a - b).abs() < 0.012 }

        where:
        name        | pattern
        'a formula' | '{ a -> exp(-((a + 20.degrees)/15.degrees)**2) }'
        'a file'    | "'beam.sbp'"
    }

    def 'the profile of a sea with solids shows their shear speeds'() {
        expect:
        run(ROCK + "ice thickness: 2; plot 'p.svg', profile; source 0, -9; plot 'g.png', geometry").status == 0
        file('p.svg').getText('UTF-8').contains('>shear<')
    }
}
