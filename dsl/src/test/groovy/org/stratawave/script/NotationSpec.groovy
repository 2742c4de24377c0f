package org.stratawave.script

import java.util.concurrent.CancellationException
import java.util.concurrent.CountDownLatch
import org.stratawave.value.Complex
import spock.lang.Timeout

/** What people type, who think of paper or of another language. */
class NotationSpec extends ScriptSpecification {
    def '#script is exactly #meaning'() {
        expect:
        value(script) == meaning

        where:
        script                                                        | meaning
        '[[1, 2, 2].average(), ([1, 2, 2] as int[]).average()]'       | [5d / 3] * 2
        '[[1, 2, 2].iterator().average(), (1..3).average { it*it }]'  | [5d / 3, 14d / 3]
        '[a: 1, b: 0, c: 0].values()?.average()'                      | 1d / 3
        '[[1, 0, 0], null]*.average()'                                | [1d / 3, null]
        '[1, I].average()'                                            | new Complex(0.5, 0.5)
        'n = null; [1.div(3), 1L?.div(3), n?.div(3), [1]*.div(3)]'    | [1d / 3, 1d / 3, null, [1d / 3]]
        '[100000.multiply(100000), [2000000000].sum(2000000000)]'     | [10_000_000_000, 4_000_000_000]
        "[[1].plus(2), 'ab'.minus('a'), ['b'].sum('a'), [].sum(0)]"   | [[1, 2], 'b', 'ab', 0]
        'xs = linspace(1, 2, 2); -xs*2 + 1'                           | [-1d, -3d]
        'abs([-1, [complex(3, 4)]])'                                  | [1, [5d]]
        '[log10([1, 100]), cbrt([8]), sign([-2]), round([2.5])]'      | [[0d, 2d], [2d], [-1d], [3d]]
        '[floor([1.5]), ceil([1.5]), real([I]), imag([I]), arg([1])]' | [[1d], [2d], [0d], [1d], [0d]]
        '[hypot([3, 0], 4), atan2([0], [1]), pow(2, [1, 3])]'         | [[5d, 4d], [0d], [2, 8]]
        'conj(complex([1], 2))'                                       | [new Complex(1, -2)]
        '[0x1F, 0b11, 1e3, 1_000, 2L, 1.5d, "2t", /2t ×/]'            | [31, 3, 1000, 1000, 2, 1.5, '2t', '2t ×']
        'def sleep(String s) { 2 }; sleep("well")'                    | 2
        'def f() { try { 1.intdiv(0) } catch (e) { 7 } }; f()'        | 7
    }

    def 'Airy functions take lists'() {
        expect: 'the values at zero, from 1/(3^(2/3) Γ(2/3)) and its like'
        [value('[airyAi([0]), airyAiPrime([0]), airyBi([0]), airyBiPrime([0])].flatten()'),
         [0.355028053887817, -0.258819403792807, 0.614926627446001, 0.448288357353826]].transpose().every { a, b -> (a - b).abs() < 1e-14 }
    }

    def 'transmission loss at #places grows by 10 dB a decade'() {
        expect:
        [value("acoustics frequency: 3000, speed: 1500; source 0, 0; transmissionLoss(${places})"), [20, 30]].transpose()
                .count { found, wanted -> (found - wanted).abs() < 0.01 } == 2

        where:
        places << ['[100, 1000], [0, 0]', '[100, 1000], 0', '0, [100, 1000]', '[[100, 0], [0, 1000]]']
    }

    def '#script is refused at #place with "#cause"'() {
        when:
        def result = run(script)

        then:
        result.status == 1 && result.err.startsWith("case.groovy:${place}: ") && result.err.contains(cause)

        where:
        script                                          | place  | cause
        'gradient: 0'                                   | '1:1'  | "write 'gradient …' without the colon"
        'if (true) tolerance: 1e-4'                     | '1:11' | 'without the colon'
        'source: 1, 2'                                  | '1:10' | 'without the colon'
        'obstacle circle(1)\n  boundary: hard'          | '2:3'  | 'put a comma before it'
        'obstacle circle(1)\n  at: [1, 2], scale: 2'    | '2:13' | "comma missing before 'at:'"
        'obstacle circle(1) boundary: hard'             | '1:28' | "comma missing before 'boundary:'"
        "study('s.csv', n: 1) { record a: n\n b: n }"   | '2:2'  | 'put a comma before it'
        'x = 2π'                                        | '1:5'  | 'write 2*pi'
        'x = 2*π'                                       | '1:7'  | "Did you mean 'pi'"
        'obstacle < polar 3+sin(2t) >'                  | '1:24' | 'write 2*t'
        'println 0.5sin(1)'                             | '1:9'  | 'write 0.5*sin'
        'x = 30deg'                                     | '1:5'  | 'write 30.degrees'
        'x = 30°'                                       | '1:7'  | '30.degrees'
        'x = 2 × 3'                                     | '1:7'  | 'write * in place of ×'
        'println "${2 × 3}"'                            | '1:14' | 'write * in place of ×'
        'obstacle < polar 3+cos(t)² >'                  | '1:26' | 'write **2 in place of ²'
        'x = 10⁻³'                                      | '1:7'  | 'write **-3 in place of ⁻³'
        'x = ½'                                         | '1:5'  | 'write 1/2 in place of ½'
        'source 1，2'                                    | '1:9'  | 'write , in place of'
        'energy –6'                                     | '1:8'  | 'write - in place of'
        'ener\u200Bgy 5'                                | '1:5'  | 'U+200B ZERO WIDTH SPACE: delete it'
        'energy\u20095'                                 | '1:7'  | 'U+2009 THIN SPACE: type an ordinary space'
        'energy 5 # why'                                | '1:10' | '// to start a comment'
        'hypot([1, 2], [1])'                            | '1:1'  | 'equally long'
    }

    def '#script runs, with the warning "#warning"'() {
        given:
        file('sets.groovy').text = 'scale = 2'

        when:
        def result = run(script)

        then:
        result.status == 0
        warning ? result.err.contains(warning) : result.err == ''

        where:
        script                                                           | warning
        'obstacle circle(1); boundary = hard'                            | "1:21: 'boundary =' only makes a variable"
        'def wall = impedance(2); obstacle circle(1)'                    | 'write boundary: …'
        'source 0, 0; amplitude = 2'                                     | 'as an option of source'
        "load 'sets.groovy'"                                             | "'scale =' only makes a variable"
        'obstacle circle(1)\nbondary: hard'                              | "takes 'bondary:' for a label"
        'obstacle circle(1)\nhard\nenergy 5'                             | 'hard alone does nothing'
        'circle(1); energy 5'                                            | 'put obstacle or cavity before it'
        'g = 9.81; energy 2g'                                            | 'for a product write 2*g'
        'boundary = hard; obstacle circle(1), boundary: boundary'        | null
        "load 'sets.groovy'; obstacle circle(scale)"                     | null
        'fit = { it }; fit(1); x = 2d'                                   | null
        'outer: for (a in 1..2) { for (b in 1..2) { continue outer } }'  | null
        'first: energy 5'                                                | null
    }

    @Timeout(60)
    def 'an interrupt stops #script'() {
        given:
        def started = new CountDownLatch(1)
        def outcome = null
        def thread = Thread.startDaemon {
            try {
                Scenario.ofText('started.countDown(); ' + script).variable('started', started).run()
            } catch (CancellationException stopped) {
                outcome = stopped
            }
        }

        when:
        started.await()
        thread.interrupt()
        thread.join()

        then:
        outcome instanceof CancellationException

        where:
        script << ['sleep 1000000', 'sleep(1000000) { false }', 'class A { def f() { sleep(1000000) } }; new A().f()',
                   'while (true) { try { new java.util.concurrent.Semaphore(0).acquire() } catch (e) { } }',
                   'def f(n) { n == 0 ? 1 : f(n - 1) + f(n - 1) }; f(60)']
    }
}
