package org.stratawave.internal.operator

import static org.stratawave.Fixtures.ELL

import org.stratawave.Shape
import org.stratawave.internal.formulation.Equations
import org.stratawave.internal.formulation.Formulation
import org.stratawave.internal.formulation.SourceSheet
import org.stratawave.internal.formulation.UnknownLayout
import org.stratawave.internal.kernel.Green
import org.stratawave.internal.kernel.GreenAccuracy
import org.stratawave.internal.kernel.GreenContractSpec
import org.stratawave.internal.kernel.free.LinearMedium
import org.stratawave.internal.material.Heights
import org.stratawave.internal.mesh.MeshSpec
import org.stratawave.internal.mesh.NearOrders
import org.stratawave.internal.numerics.algebra.Vectors
import org.stratawave.internal.topology.Piece
import org.stratawave.value.Complex
import org.stratawave.value.Point
import spock.lang.Specification

/** What every storage must do: multiply as the matrix's own blocks and corrections say. */
class StorageSpec extends Specification {
    static List<Storage> storages() { [new DenseStorage(), new HybridStorage({ 3d }), new CompressedStorage(1e-14, { 3d }, 10)] }

    def '#storage.class.simpleName holds the plain entries and their corrections'() {
        given:
        def mesh = MeshSpec.mesh(Piece.of(ELL.contour, 0, 1), 1e-2)
        def greens = [new LinearMedium(5, 1), new LinearMedium(9, 0)]*.truncatedGreen()
        def sheet = new SourceSheet(Formulation.penetrable(Complex.of(2)), 0, 1)
        def matrix = NystromMatrix.of(new Equations(greens, [sheet] * 6), mesh)
        def x = Vectors.random(matrix.columns().size(), 1)

        and: 'two rows from blocks of scattered sites, as a compression would ask for them'
        def targets = new UnknownLayout.SiteGroup(sheet, [3, 101] as int[])
        def rows = [0, 1].collectMany { kind -> targets.sites().collect { matrix.rows().index(it, kind) } }
        def entries = rows.collectEntries { [it, new double[x.length]] }
        mesh.nodes().indices.groupBy { it % 7 }.values().each { sources ->
            matrix.plainBlock(targets, new UnknownLayout.SiteGroup(sheet, sources as int[])) { equation, column, values ->
                2.times { System.arraycopy(values, 2 * it, entries[rows[2 * equation + it]], 2 * column, 2) }
            }
        }
        new NearCorrections(matrix, new CorrectedRows(targets, [:]), [
                drop: { row, column -> Arrays.fill(entries[row] as double[], 2 * column, 2 * column + 2, 0d) },
                add: { row, column, re, im -> [re, im].eachWithIndex { part, k -> entries[row][2 * column + k] += part } },
        ] as NystromMatrix.CorrectionSink).run()

        when:
        def product = storage.store([matrix])[0].apply(x)

        then:
        rows.each { row ->
            def terms = (0..<matrix.columns().size()).collect { Vectors.get(entries[row], it).times(Vectors.get(x, it)) }
            assert (terms.inject { a, b -> a + b } - Vectors.get(product, row)).abs() < 1e-13
        }

        where:
        storage << storages()
    }

    def 'rows that are summed are those that are stored, with #name'() {
        given:
        def mesh = MeshSpec.mesh(Piece.of(Shape.ellipse(3, 1).translate(0, 2).contour, 0, 1), 1e-6)
        def sheet = new SourceSheet(Formulation.penetrable(Complex.of(2)), 0, 1)
        def equations = new Equations([outside, new LinearMedium(9, 0).truncatedGreen()], [sheet])
        def matrix = NystromMatrix.rowsAt(mesh.checkSites(), equations, mesh), x = Vectors.random(matrix.columns().size(), 1)

        expect:
        Vectors.largest(Vectors.minus(new SummedRows(matrix).apply(x), new DenseStorage().store(matrix).apply(x))) < 1e-10

        where:
        name         | outside
        'the tables' | new LinearMedium(5, 1).truncatedGreen()
        'layers'     | GreenContractSpec.MEDIA['one in a thick layer'][1]
    }

    def 'equal panels share their corrections in #name, and have the rows that they would have alone'() {
        given:
        def corners = [[0, 1], [40, 1], [10, 25]].collect { new Point(*it) }
        def mesh = MeshSpec.mesh(Piece.of(Shape.polygon(corners).contour, 0, Piece.SOLID), 1e-3).with(NearOrders.of(1e-8))
        def matrix = NystromMatrix.of(Equations.uniform(medium.truncatedGreen(), Formulation.impedance(Complex.ZERO, 2), 3), mesh)
        def x = Vectors.random(matrix.columns().size(), 1), groups = CorrectedRows.of(matrix)
        def (shared, alone) = [groups, matrix.rows().groups.collect { new CorrectedRows(it, [:]) }].collect { all ->
            def sums = new double[x.length]
            def add = { row, column, re, im -> Vectors.add(sums, row, Vectors.get(x, column).times(new Complex(re, im))) }
            def sink = [add: add, drop: { row, column -> add(row, column, 1d, 0d) }] as NystromMatrix.CorrectionSink
            all.each { new NearCorrections(matrix, it, sink).run() }
            sums
        }
        def copied = mesh.nodes().indices - groups.collectMany { it.group().sites() as List }

        expect:
        copied.collect { mesh.nodes()[it].piece() }.toSet().size() == sides
        Vectors.largest(Vectors.minus(shared, alone)) < 1e-11 * Vectors.largest(alone)

        where:
        name                           | medium                    | sides
        'a uniform medium'             | new LinearMedium(9, 0)    | 3
        'a gradient, on a level piece' | new LinearMedium(7, 0.1d) | 1
    }

    def 'hybrid storage has factors that nearly invert it'() {
        given:
        def mesh = MeshSpec.mesh(Piece.of(Shape.ellipse(40, 9).contour, 0, Piece.SOLID), 1e-3)
        def matrix = NystromMatrix.of(Equations.uniform(new LinearMedium(4, 0).truncatedGreen(), Formulation.soft(2), 1), mesh)
        def operator = new HybridStorage({ 2d }).store([matrix])[0], x = Vectors.random(operator.rows(), 1)

        expect: 'three digits for each step of GMRES'
        Vectors.largest(Vectors.minus(operator.preconditioner().apply(operator.apply(x)), x)) < 1e-3 * Vectors.largest(x)
    }

    /** Two rows of plain entries, from a function that is evaluated pair by pair because it offers no blocks. */
    static Map<List<Integer>, Complex> pairByPair(Green green, mesh, UnknownLayout.SiteGroup targets) {
        def matrix = NystromMatrix.of(new Equations([green.&evaluate as Green], [targets.sheet()]), mesh)
        def entries = [:]
        mesh.nodes().indices.groupBy { it % 7 }.values().each { sources ->
            matrix.plainBlock(targets, new UnknownLayout.SiteGroup(targets.sheet(), sources as int[])) { equation, column, values ->
                targets.sites().eachWithIndex { site, k -> entries[[matrix.rows().index(site, equation), column]] = Vectors.get(values, k) }
            }
        }
        entries
    }

    def '#storage.class.simpleName takes the plain entries of #name from its blocks'() {
        given:
        def green = GreenContractSpec.MEDIA[name][0].greenFrom(new Heights(0, 4), GreenAccuracy.full())
        def mesh = MeshSpec.mesh(Piece.of(Shape.circle(1).translate(0, 1.3).contour, 0, Piece.SOLID), 1e-3)
        def targets = new UnknownLayout.SiteGroup(new SourceSheet(Formulation.soft(2), 0, Piece.SOLID), [3, 21] as int[])
        def matrix = NystromMatrix.of(new Equations([green], [targets.sheet()]), mesh)
        def x = Vectors.random(matrix.columns().size(), 1)

        and: 'on the diagonal, where no pair has a value, x is zero'
        def entries = pairByPair(green, mesh, targets)
        new NearCorrections(matrix, new CorrectedRows(targets, [:]), [
                drop: { row, column -> entries[[row, column]] = Complex.ZERO },
                add: { row, column, re, im -> entries[[row, column]] += new Complex(re, im) },
        ] as NystromMatrix.CorrectionSink).run()
        targets.sites().each { Arrays.fill(x, 2 * it, 2 * it + 2, 0d) }

        when:
        def product = storage.store([matrix])[0].apply(x)

        then:
        green.blocks().present
        targets.sites().each { int row ->
            def terms = (mesh.nodes().indices - row).collect { entries[[row, it]].times(Vectors.get(x, it)) }
            assert (terms.inject { a, b -> a + b } - Vectors.get(product, row)).abs() < 1e-11
        }

        where:
        [name, storage] << [['porous ground', 'a duct', 'a matrix in layers', 'one in a thick layer'], storages()].combinations()
    }
}
