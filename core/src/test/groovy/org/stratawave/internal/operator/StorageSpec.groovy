package org.stratawave.internal.operator

import static org.stratawave.Fixtures.ELL

import org.stratawave.internal.formulation.Equations
import org.stratawave.internal.formulation.Formulation
import org.stratawave.internal.formulation.SourceSheet
import org.stratawave.internal.formulation.UnknownLayout
import org.stratawave.internal.kernel.free.LinearMedium
import org.stratawave.internal.mesh.MeshSpec
import org.stratawave.internal.numerics.algebra.Vectors
import org.stratawave.internal.topology.Piece
import spock.lang.Specification

/** What every storage must do: multiply as the matrix's own blocks and corrections say. */
class StorageSpec extends Specification {
    def '#storage.class.simpleName holds the plain entries and their corrections'() {
        given:
        def mesh = MeshSpec.mesh(Piece.of(ELL.contour, 0, 1), 1e-2)
        def greens = [new LinearMedium(5, 1), new LinearMedium(9, 0)]*.truncatedGreen()
        def sheet = new SourceSheet(Formulation.penetrable(2), 0, 1)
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
        matrix.corrections(targets, [
                drop: { row, column -> Arrays.fill(entries[row] as double[], 2 * column, 2 * column + 2, 0d) },
                add: { row, column, re, im -> [re, im].eachWithIndex { part, k -> entries[row][2 * column + k] += part } },
        ] as NystromMatrix.CorrectionSink)

        when:
        def product = storage.store([matrix])[0].apply(x)

        then:
        rows.each { row ->
            def terms = (0..<matrix.columns().size()).collect { Vectors.get(entries[row], it).times(Vectors.get(x, it)) }
            assert (terms.inject { a, b -> a + b } - Vectors.get(product, row)).abs() < 1e-13
        }

        where:
        storage << [new DenseStorage(), new HybridStorage({ 3d }), new CompressedStorage(1e-14, { 3d }, 10)]
    }
}
