package org.stratawave

import org.stratawave.value.Complex
import org.stratawave.value.Point
import spock.lang.Specification

class BandSpec extends Specification {
    static double k(double frequency) { 2 * Math.PI * frequency / 343 }

    static Medium air(double frequency) { Medium.of(k(frequency)**2 as double, 0) }

    static Problem disc(double frequency) { new Disc(k: k(frequency), source: 2).problem() }

    static Complex free(double frequency, double distance) {
        def bessel = new BesselRecurrence(k(frequency) * distance, 0)
        new Complex(-bessel.y[0] / 4, bessel.j[0] / 4)
    }

    def 'the bands and their weights are those of the standards'() {
        given:
        def thirds = Band.thirds(20, 20_000)
        def tabled = [-50.5, -44.7, -39.4, -34.6, -30.2, -26.2, -22.5, -19.1, -16.1, -13.4, -10.9, -8.6, -6.6, -4.8, -3.2, -1.9,
                      -0.8, 0, 0.6, 1, 1.2, 1.3, 1.2, 1, 0.5, -0.1, -1.1, -2.5, -4.3, -6.6, -9.3]

        expect:
        thirds.take(11)*.nominal == [20, 25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200]
        thirds.collect { Math.round(10 * it.AWeighting) / 10 } == tabled
        Band.octaves(31.5, 16_000)*.nominal == [31.5, 63, 125, 250, 500, 1000, 2000, 4000, 8000, 16_000]
        Band.octaves(100, 2500)*.midband.collect { Math.round(100 * it) } == [12_589, 25_119, 50_119, 100_000, 199_526]
        [Band.octaves(1000, 1000)[0], thirds[17]].collectMany { [it.lower, it.upper]*.round(1) } == [707.9d, 1412.5d, 891.3d, 1122.0d]
    }

    def 'over hard ground the #band has the closed form of two rays'() {
        given:
        def receivers = [[3, 1.5, 0], [12, 4, 9], [50, 1.5, 0], [200, 1.5, 0]]
        def found = band.transmissionLoss({ Problem.of(air(it).ground(Boundary.hard())).pointSource(0, 1, 0) }, 1, receivers as double[][])
        def (low, high) = [k(band.lower), k(band.upper)]
        def exact = receivers.collect { x, y, z ->
            def (direct, echo) = [y - 1, y + 1].collect { Math.sqrt(x * x + z * z + it * it) }
            def cosine = (Math.sin(high * (echo - direct)) - Math.sin(low * (echo - direct))) / ((high - low) * (echo - direct))
            Math.log10(1 / direct**2 + 1 / echo**2 + 2 * cosine / (direct * echo)) * -10
        }

        expect:
        found.warnings() == [] && found.error() <= 0.1
        [found.transmission(), exact].transpose().collect { a, b -> Math.abs(a - b) }.max() < found.error() + 1e-6

        where:
        band << Band.octaves(125, 125) + Band.octaves(1000, 1000) + Band.thirds(1600, 1600)
    }

    def "a disc's insertion loss is that of its Bessel series, also in a shadow that needs a smaller tolerance"() {
        given:
        def band = Band.thirds(250, 250)[0]
        def points = [new Point(-3, 0.5), new Point(-1.0001, 0)]
        def found = band.insertionLoss(BandSpec::disc, 1, points.collect { [it.x(), it.y()] } as double[][])
        // Simpson's rule.
        def energies = [1, 4, 2, 4, 2, 4, 1].withIndex().collect { weight, step ->
            double frequency = band.lower + (band.upper - band.lower) * step / 6
            def scattered = new Disc(k: k(frequency), source: 2).exact()
            points.collectMany { z ->
                def open = free(frequency, (z - new Point(2, 0)).length())
                [open, open + scattered(z)].collect { weight * (it.abs() / free(frequency, 1).abs())**2 }
            }
        }.transpose()*.sum()
        def exact = energies.collate(2).collect { open, behind -> Math.log10(open / behind) * 10 }

        expect:
        found.warnings() == [] && exact[1] > 80
        [found.insertion(), exact].transpose().every { a, b -> Math.abs(a - b) < 0.02 }
    }

    def 'a tolerance is kept, with a warning if it is too loose'() {
        expect:
        Band.thirds(250, 250)[0].insertionLoss({ disc(it).tolerance(1e-2) }, 1, [-1.0001, 0] as double[]).warnings() ==
                ['the field at (-1.0001, 0.0) is too weak for the error of the solves: tighten the tolerance, or leave it out']
    }

    def 'it refuses: #cause'() {
        when:
        Band.thirds(100, 100)[0].insertionLoss(problems, 1, receiver as double[])

        then:
        def error = thrown(IllegalArgumentException)
        error.message.contains(cause)

        where:
        problems                                                | receiver  | cause
        BandSpec::disc                                          | [0, 0]    | 'no field at the receiver (0.0, 0.0)'
        BandSpec::disc                                          | [5, 0, 1] | 'only with a point source a z'
        ({ disc(it).nodes(50) })                                | [5, 0]    | 'no fixed number of nodes'
        ({ Problem.of(air(it)).source(0, 0) })                  | [5, 0]    | 'needs an obstacle'
        ({ disc(it).incident(Wave.planeAtAngle(0)) })           | [5, 0]    | 'need line or point sources'
        ({ Problem.of(air(it)).obstacle(Shape.circle(1)) })     | [5, 0]    | 'need line or point sources'
    }
}
