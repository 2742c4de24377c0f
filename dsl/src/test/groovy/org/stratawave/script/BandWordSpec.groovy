package org.stratawave.script

import org.stratawave.Medium
import org.stratawave.script.internal.runtime.SessionBinding
import org.stratawave.script.internal.setup.Setup
import spock.lang.Tag

class BandWordSpec extends ScriptSpecification {
    static final String AIR = 'acoustics frequency: 500, speed: 343\n'
    static final String FREE = AIR + 'pointSource 0, 0, 0\n'
    static final String ASK = "\nbands('b.csv', octaves: 125..250, at: [[10, 0]])"

    Setup setupOf(String script) { value("${script}\n${SessionBinding.name}.sessionOf(this).setup") as Setup }

    static List<Double> numbers(Medium medium) {
        [-50, -43, -20, -3, 0, 0.7, 2.5, 9, 40]
                .collectMany { [medium.squaredWavenumber(it), medium.squaredWavenumberIm(it), medium.density(it)] }
    }

    @Tag('sweep')
    def 'at another frequency, #statement is as if it had been written for that'() {
        given:
        file('air.csv').text = 'height,speed\n0,340\n1,342\n5,343\n'
        [100, 730].each { file("${it}.env").text = new File('../scripts/bay.env').text.replace('100.0 ', "${it} ").replace('CVW', 'CVWT') }
        // What the statement used is gone by the time of the bands.
        def (tuned, direct) = [100, 730].collect { setupOf("F = ${it}; s = 1; c = [340, 341, 345]\n${statement}\ns = 9; c[1] = 1") }
        file('air.csv').delete()
        def (one, other) = [tuned.at(730), direct]*.problem()

        expect:
        [numbers(one.medium), numbers(other.medium)].transpose().every { a, b -> Math.abs(a - b) <= 1e-11 * Math.abs(b) }
        one.medium.breaks.size() == other.medium.breaks.size()
        one.medium.ground == other.medium.ground && one.bodies*.boundary == other.bodies*.boundary

        where:
        statement << [
                'speed: 343, absorption: air, dbPerMetre: 0.01; ground porous(resistivity: 2e5)',
                "speed: [340, 343], height: [0, 0.03], unit: 'km', beyond: 'constant'; ground impedance(Z: 5 + 6*I)",
                'speed: [340, 343], height: [0, 300]; obstacle circle(1), boundary: penetrable(speed: 900, dbPerWavelength: 1)',
                'speed: c, height: [0, 1, 3], dbPerWavelength: 0.1',
                "speed: 'air.csv'",
                'speed: { y -> 340 + s*log(1 + y/0.5) }, height: 0..10, absorption: air',
                'speed: { y -> 340 + s*abs(y - 2) + (y > 5 ? 3 : 0) }, height: 0..30',
                "speed: { d -> 1500 + s*exp(-d/9) }, depth: 0..40, absorption: 'thorp'; seabed speed: 1700, dbPerWavelength: 1",
        ].collect { 'acoustics frequency: F, ' + it } + ['environment F + ".env"']
    }

    def 'levels and totals follow their definitions, in the file too'() {
        when:
        def table = value(FREE + '''
            t = bands('b.csv', octaves: 125..500, at: [near: [10, 0], far: [60, 0, 80]], spectrum: [125: 96.1, 250: 88.6, 500: 83.2],
                    weighting: 'A')
            plot 'b.png', t; export 'loss.csv', t.transmissionLoss
            [t.near, t.far, t.total, t.transmissionLoss.total, t.where { it.band > 125 }.total].flatten()''')
        def (three, two) = [3, 2].collect { Math.log10(it) * 10 }

        then:
        [table, [60, 60, 60, 40, 40, 40, 60 + three, 40 + three, 20, 40, 60 + two, 40 + two]].transpose()
                .count { a, b -> Math.abs(a - b) < 0.05 } == 12
        file('b.csv').readLines()*.split(',')*.first() == ['band', '125', '250', '500', 'total (A)']
        file('loss.csv').readLines()[0] == 'band,frequency,near,far,error_db,status'
    }

    @Tag('sweep')
    def 'a total insertion loss is the difference of two total levels'() {
        given:
        def ask = "thirds: 50..63, at: [[6, 1]], spectrum: [70, 80])"
        def (loss, behind, open) = value(AIR + """ground hard; source -3, 0.5
            open = bands('open.csv', ${ask}
            obstacle screen([0, 0], [0, 3]), boundary: hard
            loss = bands('b.csv', insertionLoss, ${ask}
            [loss, loss.level, open]*.getTotal().flatten()""")

        expect:
        loss > 3 && Math.abs(loss - (open - behind)) < 0.01
    }

    def 'it resumes, unless the problem has changed at any frequency'() {
        given:
        def script = { String loss, String more ->
            "acoustics frequency: 343, speed: 343, ${loss}: 0.1; pointSource 0, 0, 0; bands('b.csv', ${more})"
        }

        expect:
        run(script('dbPerMetre', 'octaves: 125..250, at: [10, 0]')).out.contains('2 run now')
        run(script('dbPerMetre', 'octaves: 125..500, at: [door: [10, 0]], spectrum: 80')).out.contains('3 cases, 1 run now')
        Math.abs(file('b.csv').readLines()[1].split(',')[2].toDouble() - 59) < 1e-6
        run(script('dbPerWavelength', 'octaves: 125, at: [10, 0]')).err.contains('because the problem changed')
        run(script('dbPerMetre', 'octaves: 125, at: [11, 0]')).err.contains('because the list of receivers changed')
    }

    @Tag('sweep')
    def 'a band that falls short warns in every run, and one that fails leaves no total'() {
        given:
        def script = AIR + "obstacle circle(1); source 2, 0; tolerance 1e-2; bands('b.csv', thirds: 100, at: [-1.0001, 0])"
        def failed = run(FREE + "bands('c.csv', octaves: 125, at: [0, 0], spectrum: 80).total")

        expect:
        [run(script), run(script)].every { it.err =~ /the 100 Hz third octave is .* tighten the tolerance/ }
        failed.err.contains('band=125 failed: there is no field at the receiver') && failed.err.contains('there is no total')
    }

    def 'the name is free for a script'() {
        expect:
        value('bands = [4, 5]; bands [1]') == 5
    }

    def 'it refuses: #cause'() {
        expect:
        run(script).with { status == 1 && err.contains(cause) }

        where:
        script                                                                | cause
        'energy 5; source 0, 0' + ASK                                         | 'need a medium given by acoustics'
        FREE + 'gradient 0.1' + ASK                                           | 'energy and gradient fix k²'
        FREE + 'ground impedance(2), y: -1' + ASK                             | 'give impedance(Z: …)'
        FREE + 'obstacle circle(1), boundary: penetrable(wavenumber: 3)' + ASK | 'give penetrable(speed: …)'
        AIR + 'obstacle circle(1)' + ASK                                      | 'need a source'
        AIR + "source 0, 0; bands('b.csv', octaves: 125, at: [1, 2, 3])"      | 'a receiver has a z'
        FREE + "bands('b.csv', octaves: 100, at: [1, 2])"                     | 'the nearest is the 125 Hz octave'
        FREE + "bands('b.csv', octaves: 125..250, at: [1, 2], spectrum: [1])" | 'the bands are 2: 125, 250'
        FREE + "bands('b.csv', octaves: 125, at: [1, 2], spectrum: [100: 1])" | 'at 100 Hz, which is none of these bands'
        FREE + "bands('b.csv', octaves: 125, at: [1, 2], weighting: 'A')"     | 'give spectrum: too'
    }

    @Tag('sweep')
    def "the gallery's downwind case prints the losses of the reference field, which spectral elements gave"() {
        given: 'a unit source has the field 1/4π at a metre'
        def script = new File('../scripts/gallery/downwind.groovy').readLines().findAll { !it.startsWith('plot') }.join('\n')
        def wanted = new File('../core/src/test/resources/reference/point/downwind.csv').readLines().tail()*.split(',')*.collect {
            it as double
        }.collectEntries { x, y, z, re, im -> [x as int, -20 * Math.log10(4 * Math.PI * Math.hypot(re, im))] }

        when:
        def printed = run(script).out.findAll(~/(\d+) m: ([\d.]+) dB/) { all, range, loss -> [range as int, loss as double] }

        then: 'to the two decimals that it prints'
        printed*.first() == [100, 200, 500, 1000]
        printed.every { range, loss -> (loss - wanted[range]).abs() <= 0.005 }
    }
}
