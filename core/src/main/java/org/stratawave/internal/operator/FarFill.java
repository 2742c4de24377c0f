package org.stratawave.internal.operator;

import org.stratawave.internal.linear.TileMatrix;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.operator.Layout.Block;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Point;

/** Fills every entry by the plain rule. In a square matrix each evaluation of Φ serves two entries. */
record FarFill(Equations equations, Layout rows, Layout columns, TileMatrix matrix, boolean square) {
    void run() {
        int width = columns.blocks.size(), height = rows.blocks.size();
        Parallel.forEach(square ? "filling the matrix" : "preparing the error check", height * width, k -> {
            int i = k / width, j = k % width;
            // Of two mirrored tiles this picks one, in such a way that the work is even along the loop.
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
        double[] weights = new double[sources.size()];
        for (int c = 0; c < source.size(); c++) {
            for (int j = 0; j < weights.length; j++) {
                Site node = columns.sites.get(sources.first() + j);
                weights[j] = source.densities().get(c).flux() ? node.weight() / node.spacing() : node.weight();
            }
            for (int r = 0; r < target.size(); r++) {
                if (!kernels.combine(
                        target.equations().get(r), source.densities().get(c), swapped)) {
                    continue;
                }
                double[] tile = matrix.tileAt(rows.index(targets.first(), r), columns.index(sources.first(), c));
                for (int i = 0; i < targets.size(); i++) {
                    double scale = target.equations().get(r).flux()
                            ? rows.sites.get(targets.first() + i).spacing()
                            : 1;
                    for (int j = 0, at = 2 * i * weights.length; j < weights.length; j++) {
                        int k = i * rowStride + j * columnStride;
                        tile[at + 2 * j] = kernels.re[k] * (scale * weights[j]);
                        tile[at + 2 * j + 1] = kernels.im[k] * (scale * weights[j]);
                    }
                }
            }
        }
    }
}
