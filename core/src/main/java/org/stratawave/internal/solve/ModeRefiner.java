package org.stratawave.internal.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ejml.simple.SimpleEVD;
import org.ejml.simple.SimpleMatrix;
import org.stratawave.internal.field.Incident;
import org.stratawave.internal.linear.DenseMatrix;
import org.stratawave.internal.linear.Vectors;
import org.stratawave.internal.medium.Kernel;
import org.stratawave.internal.medium.Profile;
import org.stratawave.internal.mesh.Locator;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.operator.Equations;
import org.stratawave.internal.operator.Formulation;
import org.stratawave.value.Complex;

/**
 * Turns approximate normal derivatives σ of modes into orthonormal modes u = Sσ, with accurate energies.
 *
 * <p>S is symmetric and Sσ = 0 on the wall, so ⟨σ, S(E)σ⟩ = 0 gives E with the square of the error in σ. Its
 * derivative ⟨σ, ∂S/∂E σ⟩ is ∫u², because the derivative of a resolvent is its square.
 */
record ModeRefiner(List<Obstacle> obstacles, Mesh mesh, Locator locator, double area) {
    List<Eigenmode> refine(Profile medium, Kernel kernel, List<double[]> vectors) {
        Kernel byEnergy = (batch, size, lastOutput) -> {
            kernel.evaluate(batch, size, Kernel.SLOPE);
            System.arraycopy(batch.re[Kernel.SLOPE], 0, batch.re[Kernel.VALUE], 0, size);
            System.arraycopy(batch.im[Kernel.SLOPE], 0, batch.im[Kernel.VALUE], 0, size);
        };
        List<double[]> densities = vectors.stream().map(ModeRefiner::complex).toList();
        SimpleEVD<SimpleMatrix> gram =
                form(singleLayer(medium, byEnergy).matrix(mesh), densities).eig();
        SimpleMatrix whitening = new SimpleMatrix(vectors.size(), vectors.size());
        for (int k = 0; k < vectors.size(); k++) {
            if (!(gram.getEigenvalue(k).real > 0)) {
                return List.of();
            }
            whitening.setColumn(k, gram.getEigenVector(k).divide(Math.sqrt(gram.getEigenvalue(k).real)));
        }
        SimpleMatrix small = whitening
                .transpose()
                .mult(form(singleLayer(medium, kernel).matrix(mesh), densities))
                .mult(whitening);
        SimpleEVD<SimpleMatrix> shifts =
                small.plus(small.transpose()).scale(-0.5).eig();
        List<Eigenmode> modes = new ArrayList<>();
        for (int k = 0; k < vectors.size(); k++) {
            SimpleMatrix mix = whitening.mult(shifts.getEigenVector(k));
            double[] density = new double[2 * mesh.nodes().size()];
            for (int j = 0; j < vectors.size(); j++) {
                Vectors.add(Complex.of(mix.get(j)), densities.get(j), density);
            }
            modes.add(mode(new Profile(medium.energy() + shifts.getEigenvalue(k).real, medium.gradient()), density));
        }
        modes.sort(Comparator.comparingDouble(Eigenmode::energy));
        return modes;
    }

    private Eigenmode mode(Profile medium, double[] unsigned) {
        double extreme = 0;
        for (double value : unsigned) {
            // The margin keeps the sign of a symmetric mode from hanging on rounding.
            extreme = Math.abs(value) > 1.001 * Math.abs(extreme) ? value : extreme;
        }
        double[] density = Vectors.times(Math.signum(extreme), unsigned);
        Equations equations = singleLayer(medium, medium.truncatedKernel());
        double onWall = Vectors.largest(
                equations.rowsAt(Assembly.checkSites(mesh), mesh).apply(density));
        Unknowns unknowns = new Unknowns(equations, mesh, density);
        Incident none = new Incident(medium, List.of(), List.of());
        return new Eigenmode(
                medium.energy(), unknowns.waves(new Scene(medium, obstacles), locator, none), onWall * Math.sqrt(area));
    }

    private Equations singleLayer(Profile medium, Kernel kernel) {
        return new Equations(
                medium,
                kernel,
                obstacles.stream().map(body -> Formulation.singleLayer()).toList());
    }

    private static double[] complex(double[] real) {
        double[] result = new double[2 * real.length];
        for (int k = 0; k < real.length; k++) {
            result[2 * k] = real[k];
        }
        return result;
    }

    /** The real, symmetric part of ⟨σᵢ, operator σⱼ⟩. */
    private SimpleMatrix form(DenseMatrix operator, List<double[]> densities) {
        SimpleMatrix result = new SimpleMatrix(densities.size(), densities.size());
        for (int j = 0; j < densities.size(); j++) {
            double[] image = operator.apply(densities.get(j));
            for (int i = 0; i < densities.size(); i++) {
                double sum = 0;
                for (int k = 0; k < mesh.nodes().size(); k++) {
                    Site node = mesh.nodes().get(k);
                    sum += densities.get(i)[2 * k] * image[2 * k] * node.weight() / node.spacing();
                }
                result.set(i, j, sum);
            }
        }
        return result.plus(result.transpose()).scale(0.5);
    }
}
