package org.stratawave.script

class PointWordSpec extends ScriptSpecification {
    static final String STILL_AIR = 'acoustics frequency: 100, speed: 343\n'

    /** The loss over hard ground of a source at (0, 2, 0), from its image. */
    static double mirrored(double x, double y, double z) {
        def k = 2 * Math.PI * 100 / 343
        def (direct, echo) = [y - 2, y + 2].collect { Math.sqrt(x * x + it * it + z * z) }
        return -10 * Math.log10(1 / direct**2 + 1 / echo**2 + 2 * Math.cos(k * (direct - echo)) / (direct * echo))
    }

    def 'a mistake says why: "#cause"'() {
        expect:
        run(STILL_AIR + script).with { status == 1 && err.contains(cause) }

        where:
        cause             | script
        'line source'     | 'pointSource 0, 2, 0\nsource 1, 1\ntotal(3, 1)'
        'plane wave'      | 'planeWave 0\npointSource 0, 2, 0\ntotal(3, 1)'
        'no point source' | 'source 0, 2\ntotal(3, 1, 4)'
        'no point source' | 'source 0, 2\nplot x: 1..3, y: 0..2, z: 4'
        'no point source' | 'source 0, 2\nexport x: 1..3, z: 0..2, height: 1'
    }

    def 'the loss of a point source is referred to a metre, in any unit'() {
        expect:
        Math.abs(value("acoustics frequency: 100, speed: 343, unit: '${unit}'\n" +
                "pointSource 0, 0, 0; transmissionLoss(${far}, 0)") - 60) < 1e-9

        where:
        unit | far
        'm'  | 1000
        'km' | 1
    }

    def 'a loss is that of the source and its image at points, in lists and on a map'() {
        when:
        def losses = value(STILL_AIR + '''ground hard; pointSource 0, 2, 0
            export 'map.csv', transmissionLoss, x: 10..20, z: 0..5, height: 1.5, step: 5
            [transmissionLoss(20, 1.5, 5), transmissionLoss([10, 20], 1.5, 5)[1], transmissionLoss(20, 5, height: 1.5)]''')
        def lines = file('map.csv').readLines()

        then:
        losses.every { Math.abs(it - mirrored(20, 1.5, 5)) < 1e-9 }
        lines.head() == 'x_m,z_m,transmission_loss'
        lines.size() == 7
        lines.tail()*.split(',')*.collect { it as double }.every { x, z, loss -> Math.abs(loss - mirrored(x, 1.5, z)) < 1e-9 }
    }

    def 'a reference ten times as far takes #decibels dB from the loss of a #kind'() {
        expect:
        Math.abs(value("acoustics frequency: 30000, speed: 343; ${kind} ${place}\n" +
                'transmissionLoss(100, 0) - transmissionLoss(100, 0, reference: 10)') - decibels) < 1e-4

        where:
        kind          | place     | decibels
        'source'      | '0, 0'    | 10
        'pointSource' | '0, 0, 0' | 20
    }

    def 'a picture beside a barrier shows the field, and costs no new solve'() {
        when:
        def (before, after, loss) = value(STILL_AIR + '''ground hard; obstacle screen([0, 0], [0, 1]); tolerance 1e-3
            pointSource -2, 0.5, 0
            def solution = solve, before = solution.planeSolves
            plot 'side.png', part: 'loss', x: -3..3, y: 0..2, step: 0.25, range: 0..30
            [before, solution.planeSolves, transmissionLoss(1.5, 1, 0)]''')

        then:
        before > 1 && after == before
        (new PlotReader(file('side.png')).value(0.75, 0.5, 30, 0) - loss).abs() < 0.4
    }
}
