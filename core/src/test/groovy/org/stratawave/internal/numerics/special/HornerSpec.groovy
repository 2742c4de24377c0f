package org.stratawave.internal.numerics.special

import spock.lang.Specification

class HornerSpec extends Specification {
    def 'the vector loop for #terms terms equals its plain twin at awkward lengths'() {
        given:
        def random = new Random(terms)
        def (c, x, y) = [terms, 600, 600].collect { random.doubles(it, -1, 1).toArray() }

        expect:
        [6, 13, 31, 65, 511].every { n ->
            double[] fast = y.clone()
            double[] plain = y.clone()
            Horner.step(c, 0, c.length, x, y, fast, n)
            Horner.plain(c, 0, c.length, x, y, plain, n)
            Arrays.equals(fast, plain)
        }

        where:
        terms << [4, 8, 12, 16]
    }

    def 'sines and cosines in turns are those of the library'() {
        given:
        double[] turns = new Random(1).doubles(300, -0.5, 0.5).toArray()
        def (cos, sin) = [new double[300], new double[300]]

        when:
        Turns.toCosSin(turns.clone() as double[], cos, sin, 300)

        then:
        (0..<300).every { Math.hypot(cos[it] - Math.cos(2 * Math.PI * turns[it]), sin[it] - Math.sin(2 * Math.PI * turns[it])) < 1e-15 }
    }

    def 'two short steps at once are those steps one after the other'() {
        given:
        def random = new Random(2)
        double[] c = random.doubles(9).toArray(), x = random.doubles(50).toArray(), y = random.doubles(50).toArray()
        double[] together = new double[50], apart = new double[50]

        when:
        Horner.twoShortSteps(c, 1, x, y, together, 50)
        [1, 5].each { Horner.plain(c, it, 4, x, y, apart, 50) }

        then:
        together == apart
    }
}
