package org.stratawave.script

import javax.imageio.ImageIO
import org.stratawave.value.Complex

class LanguageSpec extends ScriptSpecification {
    def 'the one-liner runs as typed, and says what it chose'() {
        when:
        def result = run('obstacle < polar 9+2*sin(5*t) >; energy 20; solve; plot')

        then:
        result.status == 0 && result.err == ''
        result.out ==~ /(?s)no source was given.*solved: \d+ nodes, estimated error .*wrote case.png\n/
        ImageIO.read(file('case.png')).width > 800
    }

    def '#script means what it says'() {
        expect:
        value(script) == meaning

        where:
        script                                                     | meaning
        '1/3'                                                      | 1d / 3
        '0.1 + 0.2'                                                | 0.1d + 0.2d
        '2**3**2'                                                  | 512
        '(2**3)**2'                                                | 64
        '-2**2'                                                    | -4
        '100000*100000'                                            | 10_000_000_000
        'n = 100000; n *= n; n*n'                                  | 10G**20
        'a = [1, 2]; k = 0; a[k++] /= 3; a'                        | [1d / 3, 2]
        '(0..0.3).step(0.1)'                                       | [0d, 0.1d, 0.2d, 0.3d]
        '2+3i - 0.5j'                                              | new Complex(2, 2.5)
        '(1..100000).sum()'                                        | 5_000_050_000
        '[1, I].sum { 2*it }'                                      | new Complex(2, 2)
        '[sqrt(-1) > 1, 0/0 <= 1, 0/0 == 0/0, 0*-1.0 == 0, I*I == -1]' | [false, false, false, true, true]
        '2*linspace(0, 1, 3)**2 - 1'                               | [-1d, -0.5d, 1d]
        '[7] * 2'                                                  | [7, 7]
        '(0..<1).step(0.25)'                                       | [0d, 0.25d, 0.5d, 0.75d]
        'a = []; 0.5.step(2, 0.5) { a << it }; a'                  | [0.5d, 1d, 1.5d]
        '[(1..<0), (0<..1), (1.5<..<0)].collect { it.step(0.5) }'  | [[1d, 0.5d], [0.5d, 1d], [1d, 0.5d]]
        '180.degrees'                                              | Math.PI
        '2*I - (1 + I)/I + I**2'                                   | new Complex(-2, 3)
        'energy (1+2)*3; medium.energy'                            | 9
        'energy -6; medium.energy'                                 | -6
        'if (false) energy -1 else energy -2; medium.energy'       | -2
        'energy 1; source (-2, -1); incident.problem.waves.size()' | 1
        "'obstacle < polar 1 >' /* energy -6 */"                   | 'obstacle < polar 1 >'
        'def obstacle = 1, polar = 2; obstacle < polar'            | true
        'def t = 7; def x = 2; s = < polar x >; [t, s.closed]'     | [7, true]
        'def x = 5; [1].collect { x -> x + 1 } + x'                | [2, 5]
        'def total(a, b) { a + b }; total(1, 2)'                   | 3
        'energy −6; medium.energy'                                 | -6
    }

    def '#script is refused at column #column with "#cause"'() {
        when:
        def result = run('// a first line\n' + script)

        then:
        result.status == 1
        result.err.startsWith("case.groovy:2:${column}: ") && result.err.contains(cause)
        result.err.readLines().takeRight(2) == ['    ' + script, ' ' * (column + 3) + '^']
        !result.err.contains('\tat ')

        where:
        script                                              | column | cause
        'obstacle < polar 2+t^2 >'                          | 21     | 'write **'
        'energy(1+2)*3'                                     | 1      | 'brackets'
        'tolerance = 1e-4'                                  | 1      | 'without ='
        'def tolerance = 1e-4'                              | 5      | 'only make a variable'
        'def energy = 5; energy -1'                         | 17     | 'hides the statement'
        'int n = 100000*100000'                             | 1      | 'does not fit'
        'obstacle polar 9+2*sin(5*t)'                       | 10     | 'needs < and >'
        'obstacle < polar 2+cos(t)'                         | 10     | 'never closed'
        'obstacle < polar 2 >; enrgy 20'                    | 23     | "Did you mean 'energy'"
        'obstacle < polar 2 >, bondary: hard'               | 23     | "Did you mean 'boundary'"
        'obstacle < polar 2 >; x = )'                       | 27     | 'closes nothing'
        'obstacle < polar 2 >; x = 1 + = 2'                 | 29     | 'syntax error'
        'println "${2 + 3i}"'                               | 16     | 'write an imaginary number'
        'linspace(0, 1, 2) - [1, 2, 3]'                     | 1      | 'equally long'
        'energy 20; solve'                                  | 12     | 'no obstacle'
        'obstacle circle(1); solve'                         | 21     | 'no energy'
        'energy 0/0'                                        | 1      | 'NaN'
        'obstacle < polar 2+t >'                            | 12     | 'open'
        'obstacle circle(1); energy 5; source 0, 0; solve'  | 31     | 'inside the body'
        "energy 5; source 0, 0; plot count: 9"              | 24     | 'does not apply'
        "energy 5; source 0, 0; plot 'no/u.png'"            | 24     | 'does not exist'
        "energy 5; source 0, 0; export 'u.xls'"             | 24     | '.csv, .npz, .mat'
        'acoustics frequency: -5, speed: 1500'              | 1      | 'frequency must be positive'
    }

    def 'a sum continued by a leading sign is refused'() {
        expect:
        run('obstacle polar { t -> 9\n  + 2*sin(5*t) }').err.contains('does not continue')
    }

    def 'scale, rotate and at apply in that order, however typed'() {
        expect:
        value('''obstacle polygon([0, 0], [1, 0], [0, 1]), at: [5, 0], rotate: 90.degrees, scale: 2; energy 1
                 incident.problem.bodies[0].shape.corners.collect { [round(it.x), round(it.y)] }''') == [[5, 0], [5, 2], [3, 0]]
    }

    def 'no number is stale after a change of #change'() {
        expect:
        (value("${start}; solve; ${change}; total(0, 3)") - value("${start}; ${change}; total(0, 3)")).abs() < 1e-12
        (value("${start}; solve; ${change}; total(0, 3)") - value("${start}; total(0, 3)")).abs() > 1e-4

        where:
        start                                                             | change
        DISC.trim()                                                       | 'energy 6'
        DISC.trim()                                                       | 'source 4, 4'
        'obstacle circle(1); energy 5; a = 1; boundaryData { x, y -> a }' | 'a = 2'
    }

    def 'a body given by its sound speed follows a later frequency'() {
        given:
        def rest = 'acoustics frequency: 500, speed: 1500; source -3, 0; total(2, 1)'

        expect:
        value("obstacle circle(1), boundary: penetrable(speed: 1000); ${rest}") ==
                value("obstacle circle(1), boundary: penetrable(wavenumber: pi); ${rest}")
    }

    def 'an embedded script takes variables, gives results and prints nothing'() {
        given:
        def printed = new ByteArrayOutputStream()
        def out = System.out
        System.out = new PrintStream(printed)

        when:
        def result = Scenario.ofText('obstacle circle(r); energy param("E", 1); println 1; u = total(r, 0); tolerance 1e-16; solve; 7')
                .variable('r', 2).variable('E', 9).run()

        then:
        result.value == 7 && result.variables.u.abs() < 1e-10
        result.solution.problem.medium.energy == 9
        result.warnings[0].contains('not reached')
        printed.size() == 0

        when:
        Scenario.ofText('\n  sovle').run()

        then:
        def mistake = thrown(ScenarioException)
        [mistake.line, mistake.column] == [2, 3]

        cleanup:
        System.out = out
    }

    def 'the words of #subject give #wanted'() {
        expect:
        ((value(script) as double) - wanted).abs() < 1e-9

        where:
        subject         | wanted  | script
        'inverse sines' | Math.PI | 'asin(0.3) + acos(0.3) + 2*atan(tan(pi/4))'
        'hyperbolas'    | 1d      | 'cosh(0.7)**2 - sinh(0.7)**2 + tanh(log(2)) - 0.6'
        'spacing'       | 11.1d   | 'logspace(-1, 1, 3).sum()'
        'flux'          | 0.25d   | 'energy 9; gradient 0; source 0.2, 0; flux(curve { t -> [2*cos(t), sin(t)] })'
        'a soft wall'   | -1d     | 'energy 4; gradient 0; planeWave 2; obstacle circle(1); scattered(0, 1).re'
        'layers'        | 0d      | '''energy 4; gradient 0; ops = layers(circle(1), 80); u = ops.points.collect { exp(2*I*it.x) }
                ops.greenResidual(u, u.indices.collect { 2*I*ops.normals[it].x*u[it] })'''
    }

    def 'a table of convergence has errors that fall, each under five times its estimate'() {
        when:
        def table = value(DISC + 'convergence(nodes: [24, 48])')

        then:
        table.nodes == [24, 48]
        table.error[1] < 0.01 * table.error[0]
        [table.error, table.estimated_error].transpose().every { error, estimate -> error < 5 * estimate }
    }

    def 'an embedded script reads files beside it, and prints to its receiver'() {
        given:
        file('in').mkdir()
        file('in/s.groovy').text = "printf '%.1f', load('half.groovy')"
        file('in/half.groovy').text = 'k / 2'
        def printed = new StringBuilder()

        when:
        Scenario.ofFile(folder.resolve('in/s.groovy')).variable('k', 3).threads(1).onOutput { printed << it }.run()

        then:
        printed.toString() == '1.5'
    }
}
