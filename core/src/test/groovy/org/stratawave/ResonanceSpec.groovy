package org.stratawave

import org.stratawave.value.Complex
import spock.lang.Specification

/** The roots of the discs' equations are from mpmath. */
class ResonanceSpec extends Specification {
    static Problem disc(double wavelength, double index, boolean magnetic) {
        Problem.of(LightSpec.stack([1], [], wavelength, magnetic))
                .obstacle(Shape.circle(1), Boundary.penetrable(2 * Math.PI * index / wavelength))
    }

    def "a disc has a double resonance at Bessel's root, with Q = #quality"() {
        when:
        def found = ResonanceAnalysis.ofWavelength { disc(it, index, magnetic) }.between(from, to)
        def near = found.findAll { (it.value - root).abs() < 1e-4 }

        then:
        near.size() == 2 && found.warnings == []
        near.every { (it.value - root).abs() <= it.error && (it.q / quality - 1).abs() < 1e-3 }

        where:
        index | magnetic | from  | to    | root                                                 | quality
        3.5   | false    | 1.415 | 1.418 | new Complex(1.416356321335372, 2.030069508418018e-9) | 3.4884429e8
        3.5   | true     | 1.42  | 1.425 | new Complex(1.422181189891012, 7.556680607930388e-9) | 94100920
    }

    def 'a broad one is found when it is asked for, and its fields are two waves of its order'() {
        when:
        def found = ResonanceAnalysis.ofFrequency { disc(2 * Math.PI / it, 2, false).tolerance(1e-8) }.leastQ(15).between(2.99, 3.01)
        def rim = found.collect { Fixtures.values(it.field, (0..<5).collect { k -> Fixtures.point(Math.cos(0.3 * k), Math.sin(0.3 * k)) }) }

        then:
        Fixtures.apart(found*.value, [new Complex(3.00257260232363, -0.08178067598728185)] * 2) < 1e-5
        rim.every { u -> (1..3).every { (u[it - 1] + u[it + 1] - u[it].times(2 * Math.cos(1.2))).abs() < 1e-3 } }
        (rim[0][0].times(rim[1][1]) - rim[0][1].times(rim[1][0])).abs() > 0.01
    }

    def 'a hard cylinder in a duct traps the mode of Callan, Linton and Evans'() {
        when:
        def found = ResonanceAnalysis.ofEnergy(Problem.of(Medium.of(1, 0).ground(Boundary.hard(), -1).surface(Boundary.hard(), 1))
                .obstacle(Shape.circle(0.5), Boundary.hard()).tolerance(1e-7)).between(1.9, 2)

        then:
        found.size() == 1 && (Math.sqrt(found[0].value.re()) - 1.39131).abs() < 1e-5
        found[0].toString().contains('Q above')
    }

    def 'a cavity with #name has its exact modes'() {
        when:
        def found = problem.modes(0, to)

        then:
        found.size() == energies.size()
        [found*.energy, energies].transpose().every { got, wanted -> (got - wanted).abs() < 1e-7 }
        (found[0].field.at(0.5, 0.5).abs() - first).abs() < 1e-5

        where:
        name << ['a hard wall', 'hard corners', 'one soft side']
        problem << [
            Fixtures.at(1, 0).cavity(Shape.circle(1), Boundary.hard()),
            Fixtures.at(1, 0).cavity(Fixtures.polygon([0, 0], [2, 0], [2, 1], [0, 1]), Boundary.hard()),
            Fixtures.at(1, 0).cavity(Fixtures.polygon([0, 0], [2, 0], [2, 1], [0, 1]),
                    (0..3).collect { it == 1 ? Boundary.soft() : Boundary.hard() }),
        ]
        to << [10, 13, 6]
        energies << [[0, 1.8411837813406593, 1.8411837813406593, 3.0542369282271404, 3.0542369282271404].collect { it**2 },
                     [0, 0.25, 1, 1, 1.25]*.multiply(Math.PI**2), [0.0625, 0.5625]*.multiply(Math.PI**2)]
        first << [Math.sqrt(1 / Math.PI), Math.sqrt(0.5), Math.cos(Math.PI / 8)]
    }
}
