package org.stratawave

import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.complex
import static org.stratawave.Fixtures.point
import static org.stratawave.Fixtures.table

import org.stratawave.value.Complex
import spock.lang.Specification

class PhiSpec extends Specification {
    def random = new Random(7)

    double between(low, high) { low + (high - low) * random.nextDouble() }

    def 'Φ and its gradients match quadruple precision in the family #family'() {
        expect:
        table('phi').findAll { it.family == family }.each { row ->
            def phi = Medium.of(row.E).phi(row.x1, row.x2, row.y1, row.y2)
            assert apart(phi.value(), complex(row)) <= row.tol_value
            def wanted = ['dx1_', 'dx2_', 'dy1_', 'dy2_'].collect { complex(row, it) }
            assert apart([phi.dx(), phi.dy(), phi.sourceDx(), phi.sourceDy()], wanted) <= row.tol_gradient
        }

        where:
        family << ['boundary', 'caustic', 'deep-edge', 'exact-edge', 'near', 'paper', 'turning', 'weak-gradient']
    }

    def 'where Φ is too small for that to show anything, it keeps its relative accuracy'() {
        expect:
        table('phi-deep').each { row ->
            def phi = Medium.of(row.E).phi(row.x1, row.x2, row.y1, row.y2)
            def wanted = ['dx1_', 'dx2_'].collect { complex(row, it) }
            assert apart(phi.value(), complex(row)) <= row.relative_tolerance * complex(row).abs() + 1e-300
            assert apart([phi.dx(), phi.dy()], wanted) <= row.relative_tolerance * wanted*.abs().max() + 1e-300
        }
    }

    def "the tables agree with the paper's rule, for any gradient"() {
        expect:
        400.times {
            def medium = Medium.of(between(-20, 60), [1d, -1d, 0.3d, 4d][it % 4])
            def z = Complex.polar(10**between(-4, 1.7) as double, between(0, 7))
            def plain = ContourRule.of(medium, point(z.re(), z.im()), point(0, 0), 0.18).phi
            def fast = medium.phi(z.re(), z.im(), 0, 0)
            assert apart(fast.value(), plain.value()) < 1e-12
            assert apart([fast.dx(), fast.dy()], [plain.dx(), plain.dy()]) < 1e-11 * (1 + 1 / z.abs())
        }
    }

    def 'Φ is reciprocal, and solves the equation'() {
        expect:
        100.times {
            def medium = Medium.of(between(-5, 30), [1d, -2d, 0d][it % 3])
            def (x, y, p, q) = [between(1, 9), between(-9, 9), between(-9, 0), between(-9, 9)]
            def there = medium.phi(x, y, p, q)
            def back = medium.phi(p, q, x, y)
            assert apart([there.value(), there.dx(), there.dy()], [back.value(), back.sourceDx(), back.sourceDy()]) < 1e-15
            double h = 1e-5
            def across = medium.phi(x + h, y, p, q).dx() - medium.phi(x - h, y, p, q).dx()
            def up = medium.phi(x, y + h, p, q).dy() - medium.phi(x, y - h, p, q).dy()
            assert apart((across + up) / (2 * h), there.value().times(-medium.squaredWavenumber(y))) < 2e-8
        }
    }

    def 'a batch of #count gives the very bits that single pairs give, on any number of threads'() {
        given:
        def medium = Medium.of(20)
        def (xs, ys, zero) = [random.doubles(count, 3, 3.5).toArray(), random.doubles(count, 0, 1).toArray(), new double[count]]

        when:
        def batch = medium.phi(xs, ys, zero, zero)

        then:
        batch == Execution.threads(1).call { medium.phi(xs, ys, zero, zero) }
        (0..<count).step(1 + count.intdiv(40)).every { batch[it] == medium.phi(xs[it], ys[it], 0, 0) }

        where:
        count << [1, 11, 13, 513, 41_001]
    }

    def 'Φ meets the upward radiation condition'() {
        when:
        def misses = [1e2d, 1e4d].collect { y ->
            def phi = Medium.of(5).phi(3, y, 0, 0)
            (phi.dy() / phi.value() / Math.sqrt(5 + y) - Complex.I).abs()
        }

        then:
        misses[0] < 1e-2
        misses[1] < 1e-5
    }

    def 'a uniform medium gives the Hankel function, or K₀ for negative energy'() {
        expect: 'values from Abramowitz and Stegun, tables 9.1 and 9.8'
        apart(Medium.of(1, 0).phi(1, 0, 0, 0).value().times(4), new Complex(-0.08825696421567696, 0.7651976865579666)) < 3e-15
        apart(Medium.of(-1, 0).phi(0, 1, 0, 0).value().times(2 * Math.PI), Complex.of(0.42102443824070834)) < 3e-15
    }

    def 'Φ is NaN on its source, and bad points are refused'() {
        when:
        Medium.of(1).phi(Double.NaN, 0, 0, 0)

        then:
        thrown(IllegalArgumentException)
        !Medium.of(1).phi(1, 2, 1, 2).value().finite
    }

    def 'the Airy functions are right to a few units in the last place'() {
        expect:
        table('airy').each { row ->
            ['ai', 'aiPrime', 'bi', 'biPrime'].each { name ->
                def suffix = name.drop(2)
                def scale = row.z < 0 ? Math.hypot(row['ai' + suffix], row['bi' + suffix]) : row[name].abs()
                assert (Airy."$name"(row.z) - row[name]).abs() <= 3e-15 * scale
            }
        }
    }

    def 'rays arrive when and where they say, and touch the caustic'() {
        given:
        def rays = Rays.from(Medium.of(20, gradient), 1, 2)

        expect:
        rays.travelTimes(12, 3).size() == 2
        [rays.angles(12, 3), rays.travelTimes(12, 3)].transpose().every { angle, time ->
            (rays.position(angle, time) - point(12, 3)).length() < 1e-12
        }
        rays.region(9, rays.caustic(9) + 1e-9d * gradient) == Rays.Region.ALLOWED
        rays.region(9, rays.caustic(9) - 1e-9d * gradient) == Rays.Region.FORBIDDEN
        rays.region(1, -200 * gradient) == Rays.Region.DEEP

        where:
        gradient << [1d, -2d]
    }

    def 'physical media have the wavenumbers that they were given'() {
        expect:
        (Medium.acoustic(50, 0, 1500, -1000, 1520).squaredWavenumber(-1000) / (100 * Math.PI / 1520)**2 - 1).abs() < 1e-14
        (Medium.optical(0.5, 0, 1.5, 4, 1.6).squaredWavenumber(4) / (4 * Math.PI * 1.6)**2 - 1).abs() < 1e-14

        and: "the neutron's gravitational length is 5.87 µm"
        (1 / Math.cbrt(Medium.quantum(1.67493e-27, -9.81 * 1.67493e-27, 0, 1e-6).gradient) + 5.87).abs() < 0.005
    }
}
