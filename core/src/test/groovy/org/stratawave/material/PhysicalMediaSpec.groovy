package org.stratawave.material

import java.nio.file.Path
import org.stratawave.Band
import org.stratawave.BandAnalysis
import org.stratawave.BandLevels
import org.stratawave.Boundary
import org.stratawave.Grid
import org.stratawave.GridAxis
import org.stratawave.Medium
import org.stratawave.Problem
import org.stratawave.Shape
import org.stratawave.value.Complex
import org.stratawave.value.Point
import spock.lang.Specification

/** The forms that programs use, against closed forms. */
class PhysicalMediaSpec extends Specification {
    def 'glass reflects by the formulas of Fresnel, and nothing at the angle of Brewster in the polarisation H'() {
        given:
        def glass = RefractiveIndex.table([0.5: Complex.of(1.6), 0.7: Complex.of(1.4)])
        def medium = OpticalMedium.table([0, 0] as double[], [glass, RefractiveIndex.of(1)])

        expect:
        (medium.at(0.6).reflection(-Math.PI / 2).reflectance() - 0.04).abs() < 1e-13
        medium.polarisedH().at(0.6).reflection(-Math.atan(1 / 1.5)).reflectance() < 1e-20
        glass.body(0.5) == Boundary.penetrable(1.6 * (2 * Math.PI / 0.5))
        (OpticalMedium.uniform(glass).at(0.7).energy - (4 * Math.PI)**2).abs() < 1e-11
    }

    def 'two values go on linearly, in n² or in 1/c²'() {
        given:
        def light = OpticalMedium.table([0, 1] as double[], [1, 2].collect { RefractiveIndex.of(it) }).linearBeyond().at(2 * Math.PI)
        def sound = AcousticMedium.table([0, 1] as double[], [1, 0.5] as double[]).linearBeyond().at(0.5 / Math.PI)

        expect:
        [light, sound].every { (it.squaredWavenumber(5) - 16).abs() < 1e-12 }
    }

    def 'a neutron turns where its energy is spent'() {
        given:
        double mass = 1.675e-27
        def medium = QuantumMedium.ofMass(mass).force(-9.81 * mass).unit(1e-6).at(9.81 * mass * 100e-6)

        expect:
        (medium.energy / medium.gradient + 100).abs() < 1e-9
    }

    def 'an environment file gives its walls, its layers and its frequency'() {
        given:
        def bay = Environment.read(Path.of('../scripts/bay.env'))
        def problem = bay.at(bay.frequency).source(0, -10)

        expect:
        bay.warnings.empty
        problem.medium.density(-43) == 1.5d
        problem.incident.at(100, 0).abs() < 1e-12
        problem.incident.at(100, -10).abs() > 1e-4
    }

    def 'arrays run row by row, and the loss of a point over hard ground is that of its image too'() {
        given:
        def solution = Problem.of(Medium.of(4, 0).ground(Boundary.hard())).pointSource(0, 1, 0).solve()
        def grid = Grid.of(GridAxis.between(1, 3).count(3), GridAxis.between(2, 1).step(1))
        def exact = [2, 1].collectMany { y ->
            (1..3).collect { x -> [y - 1, y + 1].collect { Math.hypot(x, it) }.sum { Complex.polar(1 / it, 2 * it) } / (4 * Math.PI) }
        }
        double[] losses = exact.collect { return -20 * Math.log10(4 * Math.PI * it.abs()) }

        expect:
        [grid.xs, grid.ys] == [[1, 2, 3] as double[], [2, 1] as double[]]
        close(solution.total.on(grid).toArray(), Complex.toArray(exact))
        close(solution.transmissionLoss(grid), losses)
    }

    static boolean close(double[] found, double[] expected) {
        found.length == expected.length && [found, expected].transpose().every { a, b -> Math.abs(a - b) < 1e-8 }
    }

    def 'a body in free space has an insertion loss, against the free field'() {
        given:
        def solution = Problem.of(Medium.of(4, 0)).obstacle(Shape.circle(1)).source(-3, 0).solve()
        def free = solution.problem.medium.phi(new Point(3, 0), new Point(-3, 0)).value()
        def expected = 20 * Math.log10(free.abs() / solution.total.at(3, 0).abs())

        expect:
        close([solution.insertionLoss(3, 0), solution.insertionLoss(Grid.of(3, 4, 0, 1, 1))[0]] as double[], [expected] * 2 as double[])
    }

    def 'without its obstacles a band is heard as in free field'() {
        given:
        def heard = BandAnalysis.of(Band.thirds(100, 100)) { double hertz ->
            Problem.of(AcousticMedium.uniform(343).at(hertz)).obstacle(Shape.sphere(0.5)).pointSource(-2, 0, 0)
        }.at([new Point(8, 0)]).insertionLoss().frequencies(1).solve()

        expect:
        close(BandLevels.total(heard*.unobstructed), [-20] as double[])
    }

    def 'it is refused that #message'() {
        when:
        mistake()

        then:
        def error = thrown(IllegalArgumentException)
        error.message.contains(message)

        where:
        message                     | mistake
        'a layer can have no other' | { Medium.of(4, 0).polarisedH(3).seabed(0, Complex.of(9), 2) }
        'has a density'             | { Material.porous(2e5, Boundary.Porous.MIKI).density(2) }
        'is outside the table'      | { RefractiveIndex.table([1: Complex.ONE, 2: Complex.ONE]).at(3) }
        'needs a step or a count'   | { Grid.of(GridAxis.between(0, 1), GridAxis.between(0, 1)) }
    }
}
