package org.stratawave.internal.kernel.stratified

import static org.stratawave.Fixtures.apart
import static org.stratawave.internal.kernel.GreenContractSpec.at

import org.stratawave.internal.geometry.curve.DoubleDoublePoint
import org.stratawave.internal.kernel.Derivatives
import org.stratawave.internal.kernel.Emitter
import org.stratawave.internal.kernel.FieldValues
import org.stratawave.internal.kernel.Lattice
import org.stratawave.internal.kernel.Targets
import org.stratawave.internal.kernel.free.LinearMedium
import org.stratawave.internal.kernel.free.LossyMedium
import org.stratawave.internal.material.ProfileFit
import org.stratawave.internal.material.Strata
import org.stratawave.internal.material.Stratum
import org.stratawave.internal.material.Wall
import org.stratawave.internal.numerics.algebra.Vectors
import org.stratawave.value.Complex
import spock.lang.Specification

class StratifiedGreenSpec extends Specification {
    def 'the general integral agrees with #name, from 1e-9 to 100 apart'() {
        given:
        def (general, random) = [new StratifiedMedium(twin.strata(), twin.slab().walls()).green(), new Random(2)]

        expect:
        12.times { k ->
            double r = Math.pow(10, k - 9), y = 0.5 * Math.min(r, 1) * (1 + random.nextDouble()), q = 0.5 * y * random.nextDouble()
            def (got, wanted) = [general, twin.green()].collect { at(it, r * (-1)**k, y, 0, q, Derivatives.MIXED_REGULARISED) }
            double largest = 5 + 1 / r + wanted*.value*.abs().max()
            assert got.every { part, value -> apart(value, wanted[part]) < 2e-12 * (part == 'value' ? 1 : largest) }
        }

        where:
        name            | twin
        'the tables'    | new LinearMedium(8, 1)
        'a far echo'    | new LinearMedium(8, 1e-3)
        "Bessel's K"    | new LossyMedium(new Complex(8, 0.3))
    }

    def 'at a jump of density alone, G is the source and its image'() {
        given:
        def free = new LinearMedium(8, 0).green()
        def green = new StratifiedMedium(
                Strata.of([Stratum.beyond(0, -1, Complex.of(8), 0, 3), Stratum.beyond(0, 1, Complex.of(8), 0, 1)]), []).green()

        expect:
        [1e-7d, 0.3d, 9d].each { r ->
            assert apart(at(green, r, r, 0, r).value, at(free, r, r, 0, r).value + at(free, r, r, 0, -r).value.times(0.5d)) < 1e-12
            assert apart(at(green, r, -r, 0, r).value, at(free, r, -r, 0, r).value.times(1.5d)) < 1e-12
            assert apart(at(green, r, r, 0, -r).value, at(free, r, r, 0, -r).value.times(0.5d)) < 1e-12
        }
    }

    def 'targets on a lattice get their gradients, as the same points do without it'() {
        given:
        def green = new StratifiedMedium(new LinearMedium(8, 0).strata(), [new Wall(Wall.Side.GROUND, 0, Complex.ZERO)]).green()
        Emitter[] sources = [Emitter.charge(new DoubleDoublePoint(0, 1, 0, 0), Complex.ONE)]
        def grid = Targets.on(new Lattice(20, 0.1, 60, 0.5, 0.5, 3))

        when:
        def (got, wanted) = [grid.lattice(), null].collect { lattice ->
            def targets = new Targets(grid.size(), grid.points(), lattice, Targets.Quantity.GRADIENT)
            FieldValues.forAll(targets).tap { green.sum(sources, targets, targets.all(), it) }
        }

        then:
        ['value', 'dx', 'dy'].every { Vectors.largest(Vectors.minus(got."$it"(), wanted."$it"())) < 1e-12 }
    }

    def 'a formula with #name is matched to rounding, with seams only where it has them'() {
        when:
        def strata = new Strata(ProfileFit.of({ Complex.of(formula(it)) }, -3, 4, 1))

        then:
        (0..500).collect { -3 + 0.014d * it + 1e-4d }.init().every { (strata.at(it).re() - formula(it)).abs() < 1e-12 }
        strata.interfaces()*.height()*.round(8) == interfaces

        where:
        name            | interfaces  | formula
        'a narrow bump' | []     | { double y -> 9 + Math.exp(-900 * (y - 1) * (y - 1)) }
        'a kink'        | [0.3d] | { double y -> 9 + Math.abs(y - 0.3d) + Math.sin(y) }
        'a jump'        | [1.1d] | { double y -> y < 1.1d ? 9d : 7 + Math.log(y) }
    }
}
