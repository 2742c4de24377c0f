package org.stratawave.internal.kernel.stratified

import static org.stratawave.Fixtures.apart
import static org.stratawave.internal.kernel.GreenContractSpec.at

import org.stratawave.internal.kernel.free.LinearMedium
import org.stratawave.internal.material.Wall
import org.stratawave.internal.numerics.special.Jet
import org.stratawave.value.Complex
import spock.lang.Specification

class ReflectionSpec extends Specification {
    static final List<Complex> LAMBDAS = [null] + [[0, 0], [0.7, -0.5], [0, -7.1], [0, -30], [5, 0], [1e5, 0], [0, 9]].collect {
        new Complex(it[0], it[1])
    }

    static green(LinearMedium medium, Wall... walls) { new StratifiedMedium(medium.strata(), walls.toList()).green() }

    def 'with E = #energy and g = #gradient, G and its derivatives meet every condition at any distance'() {
        given:
        def (medium, random) = [new LinearMedium(energy, gradient), new Random(3)]

        expect:
        [LAMBDAS, Wall.Side.values().toList()].eachCombination { lambda, side ->
            def wall = new Wall(side, 0, lambda)
            def walled = green(medium, wall)
            2.times {
                double x = Math.pow(10, 5 * random.nextDouble() - 4), y = side.up * Math.pow(10, 4 * random.nextDouble() - 3.5d)
                double rate = medium.rate(0, 0) + 1 / Math.hypot(x, y), size = lambda == null ? 1 : rate + lambda.abs()
                def g = at(walled, x, 0, 0, y)
                assert wall.miss(new Jet(g.value, g.dy)).abs() < 5e-13 * size
                assert wall.miss(new Jet(g.sourceDy, g.yy)).abs() < 5e-13 * size * rate
            }
        }

        where:
        [energy, gradient] << [[8, 0], [8, 1], [0.1, 2], [-3, 1], [400, 1e-5], [-2, 0]]
    }

    def 'a surface wave travels away from the source, with the residue of its pole, for λ = −#rate·i'() {
        given: 'no other wave travels'
        double along = Math.sqrt(rate * rate - 1)
        def walled = green(new LinearMedium(-1, 0), new Wall(Wall.Side.GROUND, 0, new Complex(0, -rate)))

        expect:
        apart(at(walled, -40, 0.01, 0, 0.02).value,
                Complex.I.times(Complex.polar(rate / along * Math.exp(-0.03 * rate), 40 * along))) < 1e-12

        where:
        rate << [1.3d, 2d, 2.7d, 40d]
    }

    def 'in a lossless duct G is the sum of its modes'() {
        given:
        def duct = green(new LinearMedium(30, 0), new Wall(Wall.Side.GROUND, 0, null), new Wall(Wall.Side.SURFACE, 2, null))

        expect:
        apart(at(duct, x, 0.3, 0, 1.2).value, (1..200).inject(Complex.ZERO) { sum, n ->
            double rest = 30 - Math.pow(n * Math.PI / 2, 2)
            def rate = rest > 0 ? new Complex(0, -Math.sqrt(rest)) : Complex.of(Math.sqrt(-rest))
            sum + rate.times(-x).exp().div(rate).times(Math.sin(0.15d * n * Math.PI) * Math.sin(0.6d * n * Math.PI) / 2)
        }) < 1e-12

        where:
        x << [0.2d, 3d, 500d]
    }

    def 'a duct exactly at cut-off is refused'() {
        when:
        at(green(new LinearMedium(Math.PI * Math.PI, 0), new Wall(Wall.Side.GROUND, 0, null), new Wall(Wall.Side.SURFACE, 1, null)),
                1, 0.5, 0, 0.5)

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains('cut-off')
    }
}
