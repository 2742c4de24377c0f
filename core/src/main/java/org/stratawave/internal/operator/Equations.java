package org.stratawave.internal.operator;

import java.util.List;
import org.stratawave.internal.linear.DenseMatrix;
import org.stratawave.internal.medium.Kernel;
import org.stratawave.internal.medium.Profile;
import org.stratawave.internal.mesh.Discretisation;
import org.stratawave.internal.mesh.Site;

/** The integral equations of all the bodies in one medium. */
public record Equations(Profile medium, Kernel kernel, List<Formulation> formulations) {
    public Layout layout(List<Site> sites) {
        return new Layout(sites, formulations);
    }

    /** The square Nyström matrix. */
    public DenseMatrix matrix(Discretisation rule) {
        Layout layout = layout(rule.nodes());
        return assemble(rule, layout, layout, true);
    }

    /** The rows that the equations would have at other sites on the panels. */
    public DenseMatrix rowsAt(List<Site> sites, Discretisation rule) {
        return assemble(rule, layout(sites), layout(rule.nodes()), false);
    }

    private DenseMatrix assemble(Discretisation rule, Layout rows, Layout columns, boolean square) {
        DenseMatrix matrix = new DenseMatrix(rows.bandStarts, columns.size());
        new FarFill(this, rows, columns, matrix, square).run();
        new NearFill(this, rule, rows, columns, matrix, square).run();
        return matrix;
    }

    /** Evaluates the kernels for the pairs that were set between two bodies. */
    void evaluate(LayerKernels kernels, int pairs, int targetBody, int sourceBody) {
        Formulation target = formulations.get(targetBody), source = formulations.get(sourceBody);
        boolean hypersingular = target.inner() != null || source.inner() != null;
        kernels.evaluate(pairs, medium, kernel, targetBody == sourceBody ? target.inner() : null, hypersingular);
    }
}
