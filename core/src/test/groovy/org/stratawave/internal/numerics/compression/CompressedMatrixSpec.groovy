package org.stratawave.internal.numerics.compression

import static org.stratawave.Fixtures.FLOWER
import static org.stratawave.Fixtures.at

import java.util.concurrent.atomic.AtomicInteger
import org.stratawave.Boundary
import org.stratawave.Fixtures
import org.stratawave.Medium
import org.stratawave.Problem
import org.stratawave.Shape
import org.stratawave.internal.mesh.Mesh
import org.stratawave.internal.numerics.algebra.Block
import org.stratawave.internal.numerics.algebra.Column
import org.stratawave.internal.numerics.algebra.Gmres
import org.stratawave.internal.numerics.algebra.Vectors
import org.stratawave.internal.operator.DenseStorage
import org.stratawave.internal.operator.MatrixStack
import org.stratawave.internal.operator.NystromMatrix
import org.stratawave.internal.operator.StackEntries
import org.stratawave.value.Complex
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.Tag

class CompressedMatrixSpec extends Specification {
    @Shared
    Map flower = matrices(at(300).obstacle(FLOWER), 1e-4)

    static Map matrices(problem, double tolerance) {
        def domain = Fixtures.domain(problem, tolerance), matrix = NystromMatrix.of(domain.equations(), domain.plan(tolerance))
        [entries: new StackEntries(new MatrixStack([matrix]), domain.&rate), dense: new DenseStorage().store(matrix)]
    }

    static double miss(compressed, dense) {
        def x = Vectors.random(dense.rows(), 5)
        Vectors.largest(Vectors.minus(compressed.rows(0, dense.rows()).apply(x), dense.apply(x)))
    }

    def 'every row of a product is good to about #aim, and the audit sees as much'() {
        when:
        def compressed = new CompressedMatrix(flower.entries, aim)

        then:
        miss(compressed, flower.dense) < 3 * compressed.error
        compressed.error < 10 * aim
        compressed.tree.bytes() < 0.25 * 16 * flower.dense.rows()**2

        where:
        aim << [1e-4d, 1e-10d]
    }

    def 'in #name, proxies stand for the distant lines of a long scene'() {
        given:
        def bodies = (0..<7).inject(Problem.of(medium)) { problem, k ->
            problem.obstacle(Shape.ellipse(9, 0.5).translate(45 * k, 1 + 0.3 * k), boundary)
        }
        def both = matrices(bodies, 1e-3), used = new AtomicInteger(), own = both.entries
        def counting = [spots: own.&spots, groups: own.&groups, irregular: own.&irregular, block: own.&block,
                        proxies: { axis, lines, box -> own.proxies(axis, lines, box).map { used.incrementAndGet(); it } }] as LazyMatrix

        expect:
        miss(new CompressedMatrix(counting, 1e-8), both.dense) < 1e-7
        used.get() > 0

        where:
        name             | medium                                                                   | boundary
        'a duct'         | Medium.of(6, 0.1).ground(Boundary.hard()).surface(Boundary.soft(), 5)    | Boundary.soft()
        'a surface wave' | Medium.of(4, 0).ground(Boundary.impedance(new Complex(0.01, -1.5)), -0.5) | Boundary.penetrable(2.5)
    }

    def 'a speck far from everything is not overlooked'() {
        given:
        def both = matrices(at(100, 0).obstacle(Shape.ellipse(20, 1)).obstacle(Shape.circle(0.001).translate(10, 300)), 1e-3)

        expect:
        miss(new CompressedMatrix(both.entries, 1e-10), both.dense) < 1e-9
    }

    @Tag('sweep')
    def 'the audit notices a flaw in a single #axis'() {
        given: 'one line that is rough from end to end, and does not say so'
        def own = flower.entries
        def flawed = [spots: own.&spots, irregular: own.&irregular, proxies: own.&proxies,
                      block: { MatrixAxis along, int[] places, int[] others ->
            Block block = own.block(along, places, others)
            int at = (along == axis ? places : others).findIndexOf { it == 777 }
            for (int k = 0; at >= 0 && k < (along == axis ? others : places).length; k++) {
                block.columns()[along == axis ? k : at].re()[along == axis ? at : k] +=
                        1e-5 * Math.sin((along == axis ? others : places)[k]**2)
            }
            block
        }] as LazyMatrix

        expect:
        new CompressedMatrix(flawed, 1e-9).error > 1e-6

        where:
        axis << MatrixAxis.values()
    }

    def 'its factors solve it in three steps, and the local ones invert it within a cluster to single precision'() {
        given:
        def compressed = new CompressedMatrix(flower.entries, 1e-8)
        int size = flower.dense.rows()
        def operator = compressed.rows(0, size), x = Vectors.random(size, 3)
        def leaf = compressed.tree.top().parts[0]
        while (leaf.parts) {
            leaf = leaf.parts[0]
        }
        def within = new Column(size)
        within.addAt(leaf.lines.rows(), Column.of(x).pick(leaf.lines.rows()))

        when:
        def local = new NestedFactors(compressed.tree, size, NestedFactors.Coupling.LOCAL).apply(within.interleaved())

        def solved = new Gmres(operator, operator.preconditioner(), 10).solve(operator.apply(x), 1e-14, 3)

        then:
        Vectors.largest(Vectors.minus(solved.solution(), x)) < 1e-11
        Column.of(Vectors.minus(operator.apply(local), within.interleaved())).pick(leaf.lines.rows()).largest() < 100 * Math.ulp(1f)
    }

    static List<Map> band(List<Double> wavenumbers, Closure scene) {
        def panels = Fixtures.domain(scene(wavenumbers[0]), 1e-3).plan(1e-3)
        wavenumbers.collect { k ->
            def domain = Fixtures.domain(scene(k), 1e-3)
            def matrix = NystromMatrix.of(domain.equations(), new Mesh(domain.pieces(), panels.spans, panels.rule.order))
            [entries: new StackEntries(new MatrixStack([matrix]), domain.&rate), matrix: matrix]
        }
    }

    def 'skeletons from three frequencies serve one between them, and refuse one far beyond'() {
        given:
        def all = band([9d, 8d, 7d, 7.6d, 14d]) { k -> at(k * k, 0).obstacle(FLOWER) }
        def shared = SharedSkeletons.of(all*.entries.take(3), 1e-6).get()

        expect:
        miss(shared.compress(all[3].entries).get(), new DenseStorage().store(all[3].matrix)) < 1e-5
        !shared.failing
        shared.compress(all[4].entries).empty
        shared.compress(flower.entries).empty
        shared.failing
    }
}
