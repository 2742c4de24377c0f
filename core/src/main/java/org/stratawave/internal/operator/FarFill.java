package org.stratawave.internal.operator;

import org.stratawave.internal.linear.DenseMatrix;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.operator.Layout.Block;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Point;

/** Fills every entry by the plain rule. In a square matrix each evaluation of Φ serves two entries. */
record FarFill(Equations equations, Layout rows, Layout columns, DenseMatrix matrix, boolean square) {
    void run() {
        int width = columns.blocks.size(), height = rows.blocks.size();
        Parallel.forEach(square ? "filling the matrix" : "preparing the error check", height * width, k -> {
            int i = k / width, j = k % width;
            // Of two mirrored pairs of blocks this picks one, in such a way that the work is even along the loop.
            if (!square || i == j || (i < j) == ((i + j) % 2 == 0)) {
                fill(rows.blocks.get(i), columns.blocks.get(j), square && i != j);
            }
        });
    }

    private void fill(Block targets, Block sources, boolean mirror) {
        LayerKernels kernels = LayerKernels.own();
        for (int i = 0, k = 0; i < targets.size(); i++) {
            Site target = rows.sites.get(targets.first() + i);
            for (int j = 0; j < sources.size(); j++, k++) {
                Site source = columns.sites.get(sources.first() + j);
                Point d = target.position().minus(source.position());
                // A node's entry for itself is replaced later, and need only be finite.
                kernels.dx[k] = d.x() == 0 && d.y() == 0 ? source.spacing() : d.x();
                kernels.dy[k] = d.y();
                kernels.height[k] = source.position().y() + d.y() / 2;
                kernels.targetNx[k] = target.normal().x();
                kernels.targetNy[k] = target.normal().y();
                kernels.sourceNx[k] = source.normal().x();
                kernels.sourceNy[k] = source.normal().y();
            }
        }
        equations.evaluate(kernels, targets.size() * sources.size(), targets.body(), sources.body());
        store(kernels, targets, sources, false);
        if (mirror) {
            store(kernels, sources, targets, true);
        }
    }

    private void store(LayerKernels kernels, Block targets, Block sources, boolean swapped) {
        Formulation target = equations.formulations().get(targets.body());
        Formulation source = equations.formulations().get(sources.body());
        int rowStride = swapped ? 1 : sources.size(), columnStride = swapped ? targets.size() : 1;
        double[] scales = new double[targets.size()];
        for (int r = 0; r < target.size(); r++) {
            for (int i = 0; i < scales.length; i++) {
                scales[i] = target.equations().get(r).flux()
                        ? rows.sites.get(targets.first() + i).spacing()
                        : 1;
            }
            int row = rows.index(targets.first(), r);
            for (int c = 0; c < source.size(); c++) {
                Formulation.Density density = source.densities().get(c);
                boolean any = kernels.combine(target.equations().get(r), density, swapped);
                for (int j = 0; any && j < sources.size(); j++) {
                    Site node = columns.sites.get(sources.first() + j);
                    double weight = density.flux() ? node.weight() / node.spacing() : node.weight();
                    double[] piece = matrix.pieceAt(row, columns.index(sources.first() + j, c));
                    copy(kernels, j * columnStride, rowStride, weight, scales, piece, matrix.offsetOf(row));
                }
            }
        }
    }

    private static void copy(
            LayerKernels kernels, int first, int stride, double weight, double[] scales, double[] piece, int at) {
        for (int i = 0; i < scales.length; i++) {
            piece[at + 2 * i] = kernels.re[first + i * stride] * (weight * scales[i]);
            piece[at + 2 * i + 1] = kernels.im[first + i * stride] * (weight * scales[i]);
        }
    }
}
