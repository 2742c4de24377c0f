package org.stratawave.script

class LightWordSpec extends ScriptSpecification {
    static final String WIRE =
            "obstacle circle(0.05), at: [0, 0.1], boundary: penetrable(index: 2 + I); planeWave angle: -1; tolerance 1e-5\n"

    def 'a table of n and k may be #name'() {
        given:
        file('m.txt').setText(text, 'UTF-8')

        expect:
        value("abs(material('m.txt'${options}).at(0.55) - complex(1.5, ${k}))") < 1e-7

        where:
        name             | text                                                                           | options        | k
        'two blocks'     | 'wl,n\r\n0.5,1\r\n0.6,2\r\n\r\nwl,k\r\n0.4,0\r\n0.7,6\r\n'                     | ''             | 3
        'bare'           | '0.6 2 4\n0.5 1 2'                                                             | ''             | 3
        'only n'         | '"Wavelength, µm","n"\n0.5,1\n0.6,2'                                           | ''             | 0
        'in nanometres'  | '\ufeffλ (nm);k;n;R\n500;2,0;1,0;0,3\n600;4,0;2,0;0,4'                         | ''             | 3
        'in any order'   | 'note,k,n,wl\na,2,1,0.5\nb,4,2,0.6'                                            | ''             | 3
        'of a said unit' | '500\t1\t2\n600\t2\t4'                                                         | ", unit: 'nm'" | 3
        'in eV'          | '# Energy (eV)\tn\tk\n2.479683969 1 2\n2.066403307 2 4'                        | ''             | 3
        'YAML'           | 'A: 1972\nDATA:\n  - type: tabulated nk\n    data: |\n  0.5 1 2\n  0.6 2 4\nB:' | ''             | 3
    }

    def 'a table is refused where #cause'() {
        given:
        file('m.txt').text = text

        expect:
        run("optics wavelength: 0.55, index: 1; obstacle circle(1), boundary: penetrable(index: 'm.txt'); ${work}").err.contains(cause)

        where:
        cause                 | text                         | work
        'outside m.txt'       | '0.6 1 2\n0.7 1 2'           | 'solve'
        'k is negative'       | '0.5 1 -2\n0.7 1 2'          | ''
        'expected a number'   | '0.5,1,2\n0.6,x,2\n0.7,1,2'  | ''
        'has come before'     | '0.5 1 2\n0.5 3 2'           | ''
        'A permittivity'      | 'wl,eps1,eps2\n0.5,1,2'      | ''
        'cannot be combined'  | '0.5 1 2\n0.7 1 2'           | 'resonances(0.55..0.6)'
    }

    def 'a table follows the wavelength in a study, which notices when the table changes'() {
        given:
        def script = """study('s.csv', w: [500, 600]) {
            optics wavelength: w, unit: 'nm', index: ['m.txt', 1], height: [0, 0]; record r: reflection(-pi/2).reflectance }.r"""

        when:
        file('m.txt').text = '0.5 2\n0.6 3'
        def first = value(script)
        file('m.txt').text = '0.5 4\n0.6 5'

        then:
        (first[0] - 1 / 9d).abs() < 1e-14 && (first[1] - 0.25).abs() < 1e-14
        run(script).err.contains('the file m.txt changed')
    }

    def 'the far field is drawn and exported'() {
        when:
        def result = run("optics wavelength: 0.5, index: [1.5, 1], height: [0, 0], polarisation: 'H'\n" + WIRE + """
            plot 'a.svg', farField; plot 'b.svg', farField, polar: true, log: 'y'; export 'f.csv', farField, count: 5
            println abs(farField(pi/2))""")
        def upwards = file('f.csv').readLines()[4].split(',')*.toDouble()

        then:
        result.err == ''
        file('a.svg').text.contains('angle (degrees)') && file('b.svg').text.contains('0 dB')
        file('f.csv').readLines()[0] == 'angle,F_re,F_im'
        (Math.hypot(upwards[1], upwards[2]) - result.out.readLines().last().toDouble()).abs() < 1e-12
    }

    def "a study's plot shows every recorded column, with #parameters"() {
        when:
        run("plot 't.svg', study('t.csv', ${parameters}) { record alpha: a, beta: 2*a, gamma: 1e6*a }")

        then:
        ['alpha', 'beta', 'gamma'].every { file('t.svg').text.contains(it) }

        where:
        parameters << ['a: 1..3', 'a: 1..3, b: 1..2', "a: 1..3, b: ['p', 'q']"]
    }

    def 'resonances follow the frequency of #medium'() {
        expect: "the root of the disc's equation is from mpmath"
        value("${medium}; tolerance 1e-7; abs(resonances(${range}, leastQ: 15).find { it.Q > 18 }.value - (${root}))") < 1e-4

        where:
        medium << ['optics wavelength: 1, index: 1; obstacle circle(1), boundary: penetrable(index: 2)',
                   'acoustics frequency: 1, speed: 200*pi; obstacle circle(1), boundary: penetrable(speed: 100*pi)']
        range << ['2.08..2.1', '299..301']
        root << ['2.091049387 + 0.056953638*I', '300.25726 - 8.1780676*I']
    }

    def 'a plane wave meets the seabed as Rayleigh says, and the words leave old names alone'() {
        expect:
        value('''
            acoustics frequency: 50, speed: 1500; seabed depth: 0, speed: 1800, density: 2; intended 'no surface'
            planeWave angle: -90.degrees
            def beam = 3; material = 2; reflection = 1
            abs(total(0, 0)) * beam * material * reflection''').with { (it - 6 * 7200 / 5100).abs() < 1e-8 }
    }
}
