package org.stratawave

import static org.stratawave.Fixtures.above
import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.at
import static org.stratawave.Fixtures.impedance
import static org.stratawave.Fixtures.line

import static org.stratawave.GuidedModeSpec.table

import java.util.concurrent.CancellationException
import org.stratawave.material.AcousticMedium
import org.stratawave.value.Complex
import spock.lang.Specification

/** Media and scenes in which something almost vanishes, or almost coincides. */
class DegenerateSceneSpec extends Specification {

    def 'beside a soft wall, a mode near its cut-off has the field that spectral elements give'() {
        expect:
        apart(Medium.of(4.1, -1).ground(Boundary.soft()).phi(0.3, 0.6, 0, 0.5).value(),
                new Complex(0.09656005972230, 0.99591208076241)) < 1e-10
    }

    def 'a wave that is slower than any k has the field that spectral elements give'() {
        given:
        def medium = Medium.of(table([0.01, 0.01], [4, 4], [1, 800])).ground(impedance(0, -3))

        expect:
        apart(Problem.of(medium).source(0, 0).solve().total.at(1, 0), new Complex(2.863285786904, 0.527004046349)) < 1e-9
    }

    def 'two rows that are #gap apart leave the rest of a table as it is'() {
        given:
        def medium = Medium.of(table([0, 0.3d, 0.3d + gap, 1], [9, 10, 10, 9]).linearBeyond())

        expect:
        [[-0.3, 8], [0.15, 9.5], [1, 9], [1.7, 8]].every { y, square -> (medium.squaredWavenumber(y) - square).abs() < 1e-9 }

        where:
        gap << [Math.ulp(0.3d), -Math.ulp(0.3d), 1e-14d, 1e-12d]
    }

    def 'a row that is a rounding error from a wall is on it'() {
        given:
        def (sliver, plain) = [0.1d + 0.2d, 0.3d].collect {
            Medium.of(table([it, it, 2], [1, 9, 8], [50, 1, 1])).ground(Boundary.hard(), 0.3)
        }

        expect:
        apart(sliver.phi(1, 0.3, 0, 0.3).value(), plain.phi(1, 0.3, 0, 0.3).value()) < 1e-13
    }

    def 'a source at the end of #name gives nothing'() {
        given:
        def solution = above(ground, 4, 0).groundStretch(0, 1, stretch).source(0, 0).solve()

        expect:
        solution.total.at(2, 1).abs() < 1e-14
        solution.warnings == []

        where:
        name                            | ground          | stretch
        'a soft stretch'                | Boundary.hard() | Boundary.soft()
        'a hard stretch of soft ground' | Boundary.soft() | Boundary.hard()
    }

    def 'the edge of a soft screen near the very middle of another is resolved'() {
        given:
        def solution = at(4).obstacle(line([0, -1], [0, 1])).obstacle(line([1e-3, 0], [1.5, 0])).source(-2, 3).solve()

        expect:
        solution.total.at(0, 0).abs() < 1e-9
        solution.warnings == []
    }

    def 'a circle that rests on absorbing ground scatters as one that is sunk a little'() {
        given:
        def (resting, sunk) = [1d, 1 - 1e-5d].collect {
            above(impedance(1), 4, 0).obstacle(Shape.circle(1).translate(0, it), Boundary.hard()).source(-3, 0.5).tolerance(1e-3).solve()
        }

        expect:
        apart(resting.total.at(2, 1), sunk.total.at(2, 1)) < 2e-5
        resting.warnings == []
    }

    def 'on springy ground, where the cusp traps waves, that is said'() {
        expect:
        above(impedance(0, -3), 4, 0).obstacle(Shape.circle(1).translate(0, 1), Boundary.hard()).source(-3, 0.5).tolerance(1e-2).solve()
            .warnings*.contains('let them overlap a little') == [true]
    }

    def 'a point source in a cutting is heard straight along z as it is beside that line'() {
        given:
        def field = above(Boundary.hard(), 2, 0).terrain(line([-2, 0], [0, -2], [2, 0])).pointSource(0, -1, 0).tolerance(1e-2)
            .solve().total

        expect:
        field.at([0, 1e-4] as double[], [-1, -1] as double[], [1, 1] as double[]).with { apart(it[0], it[1]) } < 1e-4
    }

    def 'a far point in a deep sea reports its progress, and heeds an interrupt'() {
        given:
        def sea = AcousticMedium.table([0, -1300, -5000] as double[], [1540, 1500, 1550] as double[])
                .at(Complex.of(300)).surface(Boundary.soft())
        def tasks = []

        when:
        Execution.threads(2).onProgress { task, done ->
            tasks << task
            Thread.currentThread().interrupt()
        }.call { Problem.of(sea).pointSource(0, -1000, 0).incident.at(5e5, -1000, 0) }

        then:
        thrown(CancellationException)
        tasks.size() == 1

        cleanup:
        Thread.interrupted()
    }

    def 'a density of #density has the field of a wall'() {
        given:
        def (layered, walled) = [Medium.of(table([0, 0], [2, 4], [density, 1])), Medium.of(4, 0).ground(wall)]

        expect:
        apart(layered.phi(3, 1, 0, 0.5).value(), walled.phi(3, 1, 0, 0.5).value()) < 1e-13

        where:
        density | wall
        1e30    | Boundary.hard()
        1e-30   | Boundary.soft()
    }

    def '#name beyond any physical range is refused'() {
        when:
        making()

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains('beyond any physical range')

        where:
        name               | making
        "a row's density"  | { table([0, 0], [2, 4], [1e300, 1]) }
        "a body's density" | { Boundary.penetrable(2).density(1e-300) }
        'a speed'          | { AcousticMedium.uniform(1e-200) }
    }

}
