package org.stratawave.internal.operator;

import java.util.Arrays;
import java.util.List;
import org.stratawave.internal.linear.DenseMatrix;
import org.stratawave.internal.medium.KernelBatch;
import org.stratawave.internal.mesh.Discretisation;
import org.stratawave.internal.mesh.NearNodes;
import org.stratawave.internal.mesh.NearNodes.Extra;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.operator.Layout.Block;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/** Replaces the entries for which the plain rule is too near the singularity, and adds the jump terms. */
final class NearFill {
    private final Equations equations;
    private final Discretisation rule;
    private final Layout rows;
    private final Layout columns;
    private final DenseMatrix matrix;
    private final boolean square;
    private final int[] bodyStarts;

    NearFill(
            Equations equations, Discretisation rule, Layout rows, Layout columns, DenseMatrix matrix, boolean square) {
        this.equations = equations;
        this.rule = rule;
        this.rows = rows;
        this.columns = columns;
        this.matrix = matrix;
        this.square = square;
        bodyStarts = rule.bodyStarts();
    }

    void run() {
        Parallel.forEach("correcting the matrix", rows.blocks.size(), i -> correct(rows.blocks.get(i)));
    }

    private void correct(Block block) {
        NearNodes near = new NearNodes();
        for (int i = block.first(); i < block.first() + block.size(); i++) {
            rule.correct(rows.sites.get(i), i, near);
        }
        near.dropped.forEach(dropped -> clear(block.body(), dropped));
        List<Extra> extras = near.extras;
        for (int from = 0, to = 1; to <= extras.size(); to++) {
            if (to == extras.size()
                    || to - from == KernelBatch.USUAL
                    || extras.get(to).body() != extras.get(from).body()) {
                integrate(block.body(), extras.subList(from, to).toArray(Extra[]::new));
                from = to;
            }
        }
        for (int i = block.first(); i < block.first() + block.size(); i++) {
            addJumps(i);
        }
    }

    private Formulation formulation(int body) {
        return equations.formulations().get(body);
    }

    private int column(int body, int node, int kind) {
        int start = bodyStarts[body], end = bodyStarts[body + 1];
        return columns.index(
                node >= start && node < end ? node : start + Math.floorMod(node - start, end - start), kind);
    }

    private void clear(int targetBody, NearNodes.Dropped dropped) {
        for (int r = 0; r < formulation(targetBody).size(); r++) {
            for (int c = 0; c < formulation(dropped.body()).size(); c++) {
                for (int j = 0; j < dropped.count(); j++) {
                    int row = rows.index(dropped.target(), r), column = column(dropped.body(), dropped.first() + j, c);
                    int offset = matrix.offsetOf(row);
                    Arrays.fill(matrix.pieceAt(row, column), offset, offset + 2, 0);
                }
            }
        }
    }

    /** The auxiliary nodes all lie on one body. */
    private void integrate(int targetBody, Extra[] extras) {
        LayerKernels kernels = LayerKernels.own();
        for (int k = 0; k < extras.length; k++) {
            Extra extra = extras[k];
            Site target = rows.sites.get(extra.target());
            kernels.dx[k] = extra.dx();
            kernels.dy[k] = extra.dy();
            kernels.height[k] = target.position().y() - extra.dy() / 2;
            kernels.targetNx[k] = target.normal().x();
            kernels.targetNy[k] = target.normal().y();
            kernels.sourceNx[k] = extra.nx();
            kernels.sourceNy[k] = extra.ny();
        }
        Formulation target = formulation(targetBody), source = formulation(extras[0].body());
        equations.evaluate(kernels, extras.length, targetBody, extras[0].body());
        // By kind of entry, with the real and imaginary parts as kinds of their own.
        double[][] values = new double[2 * target.size() * source.size()][];
        for (int kind = 0; kind < values.length / 2; kind++) {
            Formulation.Density density = source.densities().get(kind % source.size());
            kernels.combine(target.equations().get(kind / source.size()), density, false);
            values[2 * kind] = weighted(kernels.re, extras, density.flux());
            values[2 * kind + 1] = weighted(kernels.im, extras, density.flux());
        }
        double[] basis = new double[rule.stencil()];
        double[][] sums = new double[values.length][basis.length];
        for (int k = 0; k < extras.length; k++) {
            rule.basis(extras[k].place(), basis);
            for (int kind = 0; kind < values.length; kind++) {
                double[] sum = sums[kind];
                double value = values[kind][k];
                for (int j = 0; j < basis.length; j++) {
                    sum[j] += value * basis[j];
                }
            }
            if (k + 1 == extras.length
                    || extras[k + 1].first() != extras[k].first()
                    || extras[k + 1].target() != extras[k].target()) {
                flush(extras[k], target, source, sums);
            }
        }
    }

    private static double[] weighted(double[] kernel, Extra[] extras, boolean flux) {
        double[] result = new double[extras.length];
        for (int k = 0; k < result.length; k++) {
            result[k] = kernel[k] * (flux ? extras[k].share() : extras[k].length());
        }
        return result;
    }

    private void flush(Extra extra, Formulation target, Formulation source, double[][] sums) {
        for (int kind = 0; kind < sums.length / 2; kind++) {
            int r = kind / source.size(), c = kind % source.size(), row = rows.index(extra.target(), r);
            double scale = target.equations().get(r).flux()
                    ? rows.sites.get(extra.target()).spacing()
                    : 1;
            double[] re = sums[2 * kind], im = sums[2 * kind + 1];
            for (int j = 0; j < re.length; j++) {
                matrix.add(row, column(extra.body(), extra.first() + j, c), scale * re[j], scale * im[j]);
                re[j] = 0;
                im[j] = 0;
            }
        }
    }

    private void addJumps(int index) {
        Site site = rows.sites.get(index);
        Formulation formulation = formulation(site.body());
        double[] basis = square ? new double[] {1} : new double[rule.stencil()];
        if (!square) {
            rule.basis(site.place(), basis);
        }
        int first = square ? index : site.panel() * basis.length;
        for (int r = 0; r < formulation.size(); r++) {
            for (int c = 0; c < formulation.size(); c++) {
                Complex jump = formulation
                        .jump(r, c)
                        .times(formulation.equations().get(r).flux() ? site.spacing() : 1)
                        .div(formulation.densities().get(c).flux() ? site.spacing() : 1);
                for (int j = 0; j < basis.length; j++) {
                    matrix.add(
                            rows.index(index, r),
                            columns.index(first + j, c),
                            jump.re() * basis[j],
                            jump.im() * basis[j]);
                }
            }
        }
    }
}
