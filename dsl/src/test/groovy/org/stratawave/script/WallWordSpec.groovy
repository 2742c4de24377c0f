package org.stratawave.script

class WallWordSpec extends ScriptSpecification {
    static final String BARRIER = 'energy 5; ground hard; source -3, 0.5; obstacle screen([0, 0], [0, 1]); tolerance 1e-4\n'

    def 'a mistake is placed at line #line, with "#cause"'() {
        expect:
        run('energy 5\n' + script + '\ntolerance 1e-3\ntotal(9, 1)').err.with { it.contains("case.groovy:${line}:") && it.contains(cause) }

        where:
        line | cause                     | script
        3    | 'under the ground'        | 'ground hard\nsource 0, -1'
        3    | 'wholly under the ground' | 'ground hard\nobstacle circle(1), at: [0, -2]\nsource 3, 1'
        3    | 'below the surface'       | 'ground hard, y: 2\nsurface soft\nsource 0, 1'
        3    | 'one of those levels'     | 'ground hard, y: 5\nterrain([0, 0], [1, 1])\nsource 3, 6'
        2    | 'overhangs'               | 'terrain([0, 0], [2, 1], [1, 2], [5, 3], [6, 0])'
        3    | 'overlap'                 | 'ground hard, x: 0..2\nground soft, x: 1..3'
        2    | 'has 3 sides'             | 'obstacle polygon([0, 0], [1, 0], [0, 1]), boundary: [soft, hard]'
        2    | 'given by acoustics'      | 'ground porous(resistivity: 2e5)\nsource 0, 1'
        2    | 'does not apply'          | 'ground hard, x: 0..1, y: 2'
    }

    def 'terrain is the same from corners, a file and a shape, and with points along its slopes'() {
        given:
        file('hill.csv').text = 'distance;elevation\n1;0\n0,5;0,25\n0;0,5\n0;0,5\n-1;0\n'

        expect:
        ["terrain 'hill.csv'", 'terrain([-1, 0], [0, 0.5], [1, 0])', 'terrain screen([-1, 0], [0, 0.5], [1, 0])'].collect {
            value("energy 5; ground soft; source -3, 1; tolerance 1e-4; ${it}; total(2, 1).re.round(8)")
        }.toSet().size() == 1
    }

    def 'porous ground follows the frequency, wherever that is given'() {
        expect:
        value('''ground porous(resistivity: 2e5, model: 'delany-bazley')
                 acoustics frequency: 100, speed: 343; acoustics frequency: 500, speed: 343
                 source 0, 1
                 abs(I * total.gradient(3, 0).dy / total(3, 0) - 2*pi*500/343 / (5.567 + 6.096*I))''') < 1e-4
    }

    def 'an insertion loss is the same at a point, in a list, on a grid, in a file and in a picture'() {
        when:
        def losses = value(BARRIER + '''tolerance 1e-10; export 'il.csv', insertionLoss, x: 2..3, y: 0..1, step: 1
            plot 'il.png', insertionLoss, x: 1..5, y: 0..2, step: 0.25, range: 0..20
            [20*log10(abs(incident(3, 1) / total(3, 1))), insertionLoss(3, 1), insertionLoss([2, 3], 1)[1],
             insertionLoss(grid(x: 2..3, y: 0..1, step: 1)).at(1, 1)]''')

        then:
        file('il.csv').readLines().with { it[0] == 'x,y,insertion_loss' && (it[4].split(',')[2].toDouble() - losses[0]).abs() < 1e-9 }
        losses.max() - losses.min() < 1e-9
        (new PlotReader(file('il.png')).value(0.5, 0.5, 20, 0) - losses[0]).abs() < 0.3
    }

    def 'a study notices a new ground'() {
        given:
        def script = { "energy 5; ground ${it}; source 0, 1; study('s.csv', x: [1]) { record u: total(x, 1).re }" }
        run(script('hard'))

        expect:
        run(script('soft')).err.contains('--restart')
    }
}
