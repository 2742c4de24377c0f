package org.stratawave.internal.numerics.quadrature

import groovy.transform.CompileStatic
import spock.lang.Specification

class AdaptiveMeanSpec extends Specification {
    /** A tenth of a decibel. */
    static final double ALLOWED = 0.0228

    @CompileStatic
    static AdaptiveMean mean(Closure<Double> function) {
        AdaptiveMean mean = new AdaptiveMean((double x) -> [function.call(x)] as double[], 0, 1)
        mean.refine((double[] means) -> [ALLOWED * means[0]] as double[], 2000)
        return mean
    }

    /** The relative error for a wave and a reflection, at random. */
    @CompileStatic
    static double miss(Random random, double mostRipples) {
        double reflected = Math.pow(10, -2 * random.nextDouble())
        double rate = 2 * Math.PI * mostRipples * random.nextDouble()
        double phase = 2 * Math.PI * random.nextDouble()
        double exact = 1 + reflected * reflected + 2 * reflected * (Math.sin(rate + phase) - Math.sin(phase)) / rate
        return Math.abs(mean { Double x -> 1 + reflected * reflected + 2 * reflected * Math.cos(rate * x + phase) }.means()[0] / exact - 1)
    }

    def 'up to #ripples ripples never pass for fewer'() {
        given:
        def random = new Random(ripples)

        expect:
        (1..400).collect { miss(random, ripples) }.max() < ALLOWED

        where:
        ripples << [3, 15, 60]
    }

    def 'it closes in on a resonance of width #width'() {
        given:
        def found = mean { Double x -> 1 / ((x - 0.31d)**2 + width * width) as double }

        expect:
        Math.abs(found.means()[0] * width / (Math.atan(0.69 / width) + Math.atan(0.31 / width)) - 1) < ALLOWED
        found.evaluations() < 600

        where:
        width << [1e-2d, 1e-5d]
    }

    def 'it gives up on noise, and its estimate says so'() {
        given:
        def random = new Random(1)
        def found = mean { Double x -> random.nextDouble() }

        expect:
        found.evaluations() in 2000..2100
        found.errors()[0] > ALLOWED * found.means()[0]
    }
}
