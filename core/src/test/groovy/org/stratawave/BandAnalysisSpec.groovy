package org.stratawave

import static org.stratawave.BandSpec.air
import static org.stratawave.BandSpec.free
import static org.stratawave.BandSpec.k
import static org.stratawave.Fixtures.line
import static org.stratawave.Fixtures.point
import static org.stratawave.Fixtures.polygon

import org.stratawave.internal.synthesis.PlaneSolves
import org.stratawave.value.Complex
import spock.lang.Specification
import spock.lang.Tag

class BandAnalysisSpec extends Specification {
    static final double[][] RECEIVERS = [[10, 1.5], [25, 8]]

    static Problem hard(double frequency) { Problem.of(air(frequency).ground(Boundary.hard())) }

    static Problem street(double frequency) {
        hard(frequency).obstacle(line([0, 0], [0, 2]), Boundary.hard()).named('barrier')
                .obstacle(polygon([12, 0], [14, 0], [14, 4], [12, 4]), Boundary.hard()).named('house')
    }

    static Wave lane(x, y, power) { Wave.lane(x as double, y as double, Spectrum.flat(power as double)) }

    static double decibels(energy) { Math.log10(energy as double) * 10 }

    static double apart(got, wanted) { [got as List, wanted as List].transpose().collect { a, b -> Math.abs(a - b) }.max() }

    static List<Double> spread(Band band, int count) { (0..<count).collect { band.lower + (band.upper - band.lower) * (it + 0.5) / count } }

    def 'lanes over hard ground add in energy, each as a source and its image, to #within dB'() {
        given:
        def band = Band.thirds(400, 400)[0]
        def lanes = [[-4, 0.5, 80], [-8, 0.75, 83]]
        def found = BandAnalysis.of([band]) { f -> lanes.inject(hard(f)) { problem, each -> problem.incident(lane(*each)) } }
                .at(RECEIVERS).within(within).solve(band)
        def energies = lanes.collect { x, y, power ->
            RECEIVERS.collect { at ->
                def (direct, echo) = [y, -y].collect { Math.hypot(at[0] - x, at[1] - it) }
                10**(power / 10) / (4 * direct) * spread(band, 200).sum { (free(it, echo) / free(it, direct) + 1).abs()**2 } / 200
            }
        }

        expect:
        found.warnings == [] && found.error <= within
        apart(found.level, energies.transpose().collect { decibels(it.sum()) }) < found.error + 1e-4
        apart(found.shares.flatten(), energies.flatten().collect { decibels(it) }) < within

        where:
        within << [0.01d, 1d]
    }

    def 'an exact lane is the sum of its point sources and their images, in any unit'() {
        given:
        def band = Band.thirds(100, 100)[0]
        def wavenumber = k(band.midband)
        def places = [[1, 0.5], [10, 4]]
        def found = BandAnalysis.of([band]) { f -> hard(f * unit).incident(lane(0, 1.5 / unit, 80)) }
                .at(places.collect { it*.div(unit) } as double[][]).unit(unit).exactLanes().frequencies(1).solve(band)
        // With z = d·tan θ.
        def wanted = places.collect { x, y ->
            double near = Math.hypot(x, y - 1.5), far = Math.hypot(x, y + 1.5)
            80 + decibels((0..<2000).sum { int j ->
                double z = near * Math.tan(Math.PI / 2 * (j + 0.5) / 2000), direct = Math.hypot(near, z), echo = Math.hypot(far, z)
                (Complex.polar(direct / echo, wavenumber * (echo - direct)) + 1).abs()**2
            } / 2000 / (4 * near))
        }

        expect:
        found.warnings == [] && apart(found.level, wanted) < 0.02

        where:
        unit << [1d, 0.01d]
    }

    def 'independent #kind sources beside a body have the sum of the energies that each has alone'() {
        given:
        def band = Band.thirds(63, 63)[0]
        def disc = { double f -> Problem.of(air(f)).obstacle(Shape.circle(1), Boundary.hard()).tolerance(1e-3) }
        def found = BandAnalysis.of([band]) { f -> waves.inject(disc(f)) { problem, wave -> problem.incident(wave) } }
                .at([3, 0.5] as double[]).incoherent().frequencies(1).solve(band)
        def alone = waves.collect {
            def problem = disc(band.midband).incident(it)
            (problem.solve().total.at(3, 0.5).abs() / problem.referenceAmplitude(1))**2
        }

        expect:
        apart(found.shares.flatten(), alone.collect { decibels(it) }) < 0.02
        apart(found.level, [decibels(alone.sum())]) < 0.02 && found.error.isNaN()

        where:
        kind    | waves
        'line'  | [Wave.source(-3, 0), Wave.source(0, 1.01).times(Complex.of(0.5))]
        'point' | [Wave.pointSource(-3, 0, 0), Wave.pointSource(0, 3, 0).times(Complex.of(0.5))]
    }

    def 'an insertion loss removes only what is named'() {
        given:
        def band = Band.thirds(100, 100)[0]
        def solution = street(band.midband).source(-4, 0.5).tolerance(1e-4).solve()
        def houseAlone = hard(band.midband).obstacle(polygon([12, 0], [14, 0], [14, 4], [12, 4]), Boundary.hard()).source(-4, 0.5)
        def wanted = decibels((houseAlone.tolerance(1e-5).solve().total.at(10, 1.5).abs() / solution.total.at(10, 1.5).abs())**2)
        def found = BandAnalysis.of([band]) { street(it).source(-4, 0.5) }
                .at(RECEIVERS[0]).insertionLoss('barrier').frequencies(1).solve(band)

        expect:
        apart([solution.insertionLoss(10, 1.5, 'barrier'), found.insertionLoss[0]], [wanted, wanted]) < 0.01
        Math.abs(solution.insertionLoss(10, 1.5) - wanted) > 1
        solution.insertionLoss(10, 1.5, 'house', 'barrier') == solution.insertionLoss(10, 1.5)
    }

    @Tag('sweep')
    def 'between a barrier and a house, receivers and a map are within their error of dense sampling'() {
        given:
        def band = Band.thirds(160, 160)[0]
        def grid = Grid.of(1, 16, 0.5, 5.5, 2.5)
        def points = (0..<grid.rows * grid.columns).collect { point(grid.x(it % grid.columns), grid.y(it.intdiv(grid.columns))) }
        def dense = spread(band, 80).collect { f ->
            def problem = street(f).source(-4, 0.5).tolerance(1e-3)
            Fixtures.values(problem.solve().total, points).collect { (it.abs() / problem.referenceAmplitude(1))**2 }
        }.transpose().collect { decibels(it.sum() / 80) }
        def analysis = BandAnalysis.of([band]) { street(it).source(-4, 0.5) }.within(within)
        def open = points.indices.findAll { !dense[it].isNaN() }
        def listed = analysis.at(open.collect { [points[it].x(), points[it].y()] } as double[][]).solve(band)
        def map = analysis.on(grid).solve(band)

        expect:
        [listed, map].every { it.warnings == [] && it.error <= within }
        apart(listed.level, dense[open]) < listed.error + 0.01
        open.count { Math.abs(map.level[it] - dense[it]) > map.error + 0.01 } <= 1
        points.indices.findAll { map.level[it].isNaN() } == points.indices - open && open.size() < points.size()

        where:
        within << [0.2d, 1d]
    }

    def 'the traffic spectrum has its total, in thirds and in octaves, and its peak at 1 kHz'() {
        given:
        def found = BandAnalysis.of(bands) { Problem.of(air(it)).incident(Wave.lane(0, 0, Spectrum.traffic(80))) }
                .along(point(2.5, 0), point(25, 0), 2).frequencies(1).solve()

        expect:
        apart(BandLevels.weightedTotal(found), [70, 60]) < 0.05
        found.max { it.sourceLevel + it.band.AWeighting }.band.nominal == 1000

        where:
        bands << [Band.thirds(100, 5000), Band.octaves(125, 4000)]
    }

    def 'lined faces have the waves on their right'() {
        given:
        def lining = Fixtures.impedance(1)
        def problem = hard(100).obstacle(line([0, -1], [0, 2]), Boundary.faces(lining, Boundary.hard()))
                .obstacle(polygon([5, 0], [7, 0], [7, 3], [5, 3]), [Boundary.hard(), lining, Boundary.soft(), Boundary.hard()])
                .source(-3, 1)
        def faces = new ExposedOutlines(problem).lined().values().collectMany { it }

        expect:
        faces.collect { [it.first(), it.last()].collectMany { z -> [z.x(), z.y()]*.round() } }.sort() == [[0, 2, 0, 0], [7, 0, 7, 3]].sort()
    }

    def 'it refuses: #cause'() {
        when:
        work()

        then:
        def error = thrown(IllegalArgumentException)
        error.message.contains(cause)

        where:
        cause                                       | work
        'no level for the 125 Hz third'             | { Wave.lane(1, 2, Spectrum.of([100: 80])).powersIn(Band.thirds(100, 125)) }
        'no level for the 63 Hz octave'             | { Spectrum.traffic(80).levelsIn(Band.octaves(63, 125)) }
        'the lane at (1.0, -2.0) is under the'      | { hard(100).incident(lane(1, -2, 80)).check() }
        'have no one field'                         | { street(100).incident(lane(-4, 1, 80)).solve() }
        'a lane cannot be mixed'                    | { hard(100).source(0, 1).incident(lane(1, 2, 80)) }
        "The names are 'barrier', 'house'"          | { street(100).without('wall') }
        'the map has no field'                      | {
            BandAnalysis.of(Band.thirds(100, 100)) { hard(it).source(0, 1) }.on(Grid.of(0, 1, -2, -1, 1)).solve()
        }
    }

    def 'frequencies that share their panels and skeletons have the fields of separate solves'() {
        given:
        def band = Band.thirds(1600, 1600)[0]
        def scene = { double f ->
            hard(f).obstacle(polygon([0, -1], [9, -1], [9, 7], [5, 9], [0, 7]), Boundary.hard())
                    .obstacle(line([-8, 0], [-8, 13]), Boundary.hard()).incident(Wave.source(-4, 0.5))
        }
        def shared = PlaneSolves.overBand(), frequencies = [band.upper, band.lower, band.midband, 1500d, 1700d]
        def solve = { k, refinement -> new Solver(refinement).solve(scene(frequencies[k]).tolerance(1e-3)) }

        when:
        def first = shared.run(3, solve)
        shared.share(1e-3)
        def others = shared.run(2) { k, refinement -> solve(k + 3, refinement) }

        then:
        first.every { it.matrix == MatrixKind.DENSE } && others.every { it.matrix == MatrixKind.COMPRESSED }
        others[0].nodes == others[1].nodes
        others.every { (it.total.at(-3, 4) - it.problem.tolerance(1e-5).solve().total.at(-3, 4)).abs() < it.total.absoluteError }
    }
}
