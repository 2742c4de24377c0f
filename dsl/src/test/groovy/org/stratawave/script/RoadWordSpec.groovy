package org.stratawave.script

import javax.imageio.ImageIO
import spock.lang.Tag

/** In free field a lane has its power less 10·log₁₀(4d), so 70 dB at 2.5 m from 80. */
class RoadWordSpec extends ScriptSpecification {
    static final String AIR = 'acoustics frequency: 125, speed: 343\n'
    static final String WINDY = 'acoustics frequency: 63, speed: 343, wind: 3; tolerance 1e-3\n'
    static final String LANES = AIR + 'lane 0, 0, power: 80\nlane(-22.5, 0, power: [125: 90, 250: 80])\n'
    static final String STREET = AIR + '''ground hard; source -4, 0.5; tolerance 1e-3
        obstacle screen([0, 0], [0, 2]), boundary: hard, name: 'barrier'
        obstacle circle(1), at: [8, 2], boundary: hard, name: 'tank'
        '''

    static double apart(List got, List wanted) { [got, wanted].transpose().collect { a, b -> Math.abs(a - b) }.max() }

    def 'the table has the sum of the lanes, and the share of each'() {
        when:
        def found = value(LANES + '''t = bands('b.csv', octaves: 125..250, at: [door: [2.5, 0]], shares: true)
            [t.door, t['door: lane 1'], t['door: lane 2'], t.total].flatten()''')

        then:
        apart(found, [73.0103, 70.4139, 70, 70, 70, 60, 74.9136]) < 1e-3
        file('b.csv').readLines()[0] == 'band,frequency,door,door: lane 1,door: lane 2,error_db,status'
        apart(file('b.csv').readLines().last().split(',')[3..4]*.toDouble(), [73.0103, 70.4139]) < 1e-3
    }

    def 'a band is solved again only if the ratio of the lanes or the sampling has changed'() {
        given:
        def ran = { first, second, more = '' ->
            run(AIR + "lane 0, 0, power: ${first}; lane 1, 0, power: ${second}; bands('b.csv', octaves: 125..250, at: [9, 0]${more})").out
        }

        expect:
        ran(80, 78).contains('2 run now')
        ran(85, 83).contains('0 run now')
        ran(85, [83, 70]).contains('1 run now')
        ran(85, 83, ', within: 1').contains('2 run now')
    }

    def 'a map is plotted in classes, exported and resumed'() {
        given:
        def script = AIR + '''lane 0, 0, power: 80
            m = bands('m.csv', octaves: 125..250, at: grid(x: 2.5..25, y: -5..5, step: 2.5), frequencies: 1)
            plot 'm.png', m; export 'all.csv', m; export 'all.mat', m.band(250)
            along = bands(octaves: 125, from: [2.5, 0], to: [25, 0], count: 10); plot 'l.png', along
            [m.total[20], m.band(250).values[29], m.x[29], m.y[29], along.values[9]]'''

        expect:
        [value(script), value(script)].every { apart(it, [73.0103, 60, 25, 0, 60]) < 1e-3 }
        file('all.csv').readLines()[0] == 'x_m,y_m,level_125_hz,level_250_hz,level_total'
        apart(file('all.csv').readLines()[21].split(',')*.toDouble(), [2.5, 0, 70, 70, 73.0103]) < 1e-3
        // The class from 60 to 65 dB is cinnabar.
        ImageIO.read(file('m.png')).with { getRGB((int) (0.75 * width), (int) (0.4 * height)) & 0xFFFFFF } == 0xD52B1E
    }

    def 'bands run inside a study, which resumes'() {
        given:
        def script = AIR + '''study('s.csv', d: [2.5, 25]) {
                lane(-d, 0, power: 80)
                record level: bands(octaves: 125, at: [0, 0]).total[0], again: bands("b${d}.csv", octaves: 125, at: [0, 0]).total[0]
            }'''

        expect:
        value(script).with { apart(it.level + [], [70, 60]) < 1e-3 && it.level == it.again }
        run(script).out.contains('0 run now') && file('b25.csv').exists()
    }

    @Tag('sweep')
    def 'a named body is left out, replaced or removed'() {
        when:
        def (point, band, tall, removed, replaced) = value(STREET + '''
            acoustics frequency: 10**2.1, speed: 343
            point = insertionLoss(5, 1, without: 'barrier'); with = transmissionLoss(5, 1)
            band = bands(octaves: 125, at: [door: [5, 1]], frequencies: 1, without: ['barrier']).door[0]
            plot 'i.svg', insertionLoss, without: 'barrier', from: [1, 1], to: [5, 1], count: 5
            obstacle screen([0, 0], [0, 3]), boundary: hard, name: 'barrier'
            replaced = transmissionLoss(5, 1)
            remove 'barrier'
            removed = with - transmissionLoss(5, 1)
            obstacle screen([0, 0], [0, 3]), boundary: hard
            [point, band, transmissionLoss(5, 1), removed, replaced]''')

        then:
        apart([point, band, tall], [removed, removed, replaced]) < 0.01 && point > 1
        file('i.svg').text.contains('insertion loss of barrier')
    }

    def 'it warns: #cause'() {
        expect:
        run(script).with { status == 0 && err.contains(cause) }

        where:
        script                                                                           | cause
        STREET + "obstacle circle(1), at: [20, 2], boundary: hard, name: 'tank'"         | "replaces the one named 'tank'"
        WINDY + 'ground hard, y: 8; source 0, 9; total(5, 9)'                            | 'but the ground is at y = 8'
        WINDY + 'ground hard; source 0, 1; total(-30, 1)'                                | 'as if it blew the other way'
        WINDY + 'ground hard; source 0, 1; bands(thirds: 63, at: [-30, 1], frequencies: 1)' | 'as if it blew the other way'
        AIR + 'ground porous(resistivity: 2e4, thickness: 80)'                           | 'so 80 mm is 0.08 m'
        AIR + 'ground impedance(Z: [125: 830 + 1245*I])'                                 | 'nearly hard'
        LANES + "study('s.csv', x: [5, 6]) { bands('b.csv', octaves: 125, at: [x, 0]) }" | 'another case writes b.csv'
    }

    def 'the lining #lining has its impedance'() {
        given:
        file('z.csv').text = 'Im(Z);f [kHz];Re(Z)\n8,5;0,0625;5\n3,5;0,25;3\n'
        file('bare.txt').text = '62.5 5 8.5\n250 3 3.5\n'

        expect:
        apart(*value(AIR + """source 0, 1; ground ${lining}; own = transmissionLoss(9, 1)
            ground impedance(Z: ${z}); [[own], [transmissionLoss(9, 1)]]""")) < 1e-6

        where:
        lining                                                 | z
        'impedance(Z: { f -> 4 + 750*I/f })'                   | '4 + 6*I'
        'impedance(Z: [62.5: 5 + 8.5*I, 250: 3 + 3.5*I])'      | '4 + 6*I'
        "impedance(Z: 'z.csv')"                                | '4 + 6*I'
        "impedance(Z: 'bare.txt')"                             | '4 + 6*I'
        "impedance(absorption: [125: 0.75], incidence: 'normal')" | '3'
        'porous(resistivity: 2e4, thickness: 9)'               | 'porous(resistivity: 2e4).impedance(125)'
    }

    def "a lining needs no data at the script's own frequency, and a changed formula is noticed"() {
        given:
        def script = { z -> AIR + "source 0, 1; ground impedance(Z: ${z}); bands('b.csv', octaves: 1000, at: [9, 1], frequencies: 1)" }

        expect:
        run(script('{ f -> f < 500 ? -1 : 5 }')).subMap('status', 'err') == [status: 0, err: '']
        run(script('{ f -> f < 500 ? -1 : 6 }')).err.contains('because the problem changed')
    }

    def 'the wind is logarithmic from the lower of its heights, in any unit'() {
        expect:
        apart(value('''acoustics frequency: 100, speed: 340, wind: 4, roughness: 100, height: 500..2000, unit: 'cm'
            [0, 500, 1500].collect { 2*pi / sqrt(medium.squaredWavenumber(it)) }'''), [340, 340, 344]) < 1e-6
    }

    def 'pictures show what is lined, and say what they show'() {
        when:
        run(STREET + '''obstacle screen([3, 0], [3, 2]), boundary: [left: impedance(Z: 2), right: hard]
            plot 'g.svg', geometry; plot 'u.svg', incident, part: 'loss', step: 0.5''')

        then:
        ['>lined<', '>tank<', '>geometry<'].every { file('g.svg').text.contains(it) }
        file('u.svg').text.contains('transmission loss, 125 Hz')
    }

    def "a cavity's mode is titled by its own energy, and not by the script's frequency"() {
        when:
        run("acoustics frequency: 500, speed: 343; cavity circle(1), boundary: hard; plot 'm.svg', modes(1..5)[0], step: 0.1")

        then: 'the first zero of the slope of J1 is 1.8412'
        file('m.svg').text.contains('>mode, E = 3.3')
    }

    def 'its names are free for a script'() {
        expect:
        value('lane = 2; traffic = [3]; def remove(x) { x + 1 }; remove(lane) + traffic [0]') == 6
    }

    def 'it refuses: #cause'() {
        given:
        file('polar.csv').text = 'f,abs,phase\n100,3,20\n200,4,10\n'
        file('rayl.csv').text = 'f,Re (Pa s/m),Im (Pa s/m)\n100,900,200\n200,800,100\n'

        expect:
        run(script).with { status == 1 && err.contains(cause) }

        where:
        script                                                                       | cause
        LANES + 'bands(octaves: 125..500, at: [5, 0])'                               | '(-22.5, 0.0), the spectrum has no level for the 500'
        LANES + 'ground hard, y: 1\nbands(octaves: 125, at: [5, 2])'                 | 'the lane at (0.0, 0.0) is under the ground'
        LANES + 'total(5, 0)'                                                        | 'lanes add in energy'
        LANES + 'source 1, 1'                                                        | 'a lane cannot be mixed'
        LANES + 'bands(octaves: 125, at: [5, 0], spectrum: 80)'                      | 'each lane has its own power'
        LANES + 'bands(octaves: 125, at: [5, 0], within: 1, frequencies: 3)'         | 'not both'
        AIR + 'lane 0, 0'                                                            | 'needs the option power:'
        STREET + "insertionLoss(5, 1, without: 'wall')"                              | "no body is named 'wall'. The names are 'barrier'"
        STREET + "remove 'wall'"                                                     | "no body is named 'wall'"
        STREET + "plot without: 'tank'"                                              | "'without' does not apply"
        STREET + 'bands(octaves: 125, at: [5, 1], shares: true)'                     | 'sources that add in energy'
        AIR + "source 0, 0; plot bands(octaves: 125..250, from: [1, 0], to: [2, 0])" | 'plot one band'
        AIR + 'z = 2; ground impedance(Z: { f -> z }); z = 3; source 0, 1; total(1, 1)' | 'a variable that has changed'
        AIR + "ground impedance(Z: 'polar.csv')"                                     | 'unclear which columns'
        AIR + "ground impedance(Z: 'rayl.csv')"                                      | 'divided by that of the air'
    }
}
