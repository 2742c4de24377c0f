package org.stratawave.internal.modes.cavity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.ejml.simple.SimpleEVD;
import org.ejml.simple.SimpleMatrix;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.field.Unknowns;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.formulation.Formulation;
import org.stratawave.internal.formulation.SourceSheet;
import org.stratawave.internal.geometry.curve.Boxes;
import org.stratawave.internal.incident.Excitation;
import org.stratawave.internal.incident.Incident;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.free.LinearGreen;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.PointLocator;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Operator;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.operator.DenseStorage;
import org.stratawave.internal.operator.NystromMatrix;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Complex;

/**
 * Turns approximate normal derivatives σ of modes into orthonormal modes u = Sσ, with accurate energies.
 *
 * <p>S is symmetric and Sσ = 0 on the wall, so ⟨σ, S(E)σ⟩ = 0 gives E with the square of the error in σ. Its
 * derivative ⟨σ, ∂S/∂E σ⟩ is ∫u², because the derivative of a resolvent is its square. On a hard wall the same holds for the double layer of u, and its normal derivative.
 */
record ModeRefiner(Domain domain, List<Formulation> symmetric, Mesh mesh, PointLocator locator, double area) {
    private static final DenseStorage STORAGE = new DenseStorage();

    /** The step of a difference in E, as a share of the change that turns the phase across the cavity by a radian. */
    private static final double STEP = 0.02;

    List<Eigenmode> refine(LinearMedium medium, DoubleFunction<LinearGreen> greens, List<double[]> vectors) {
        LinearGreen green = greens.apply(medium.energy());
        List<double[]> slopes = vectors.stream().map(ModeRefiner::complex).toList();
        SimpleEVD<SimpleMatrix> gram = byEnergy(medium, greens, slopes).eig();
        SimpleMatrix whitening = new SimpleMatrix(vectors.size(), vectors.size());
        for (int k = 0; k < vectors.size(); k++) {
            if (!(gram.getEigenvalue(k).real > 0)) {
                return List.of();
            }
            whitening.setColumn(k, gram.getEigenVector(k).divide(Math.sqrt(gram.getEigenvalue(k).real)));
        }
        SimpleMatrix small = whitening.transpose().mult(form(green, slopes)).mult(whitening);
        SimpleEVD<SimpleMatrix> shifts =
                small.plus(small.transpose()).scale(-0.5).eig();
        List<Eigenmode> modes = new ArrayList<>();
        for (int k = 0; k < vectors.size(); k++) {
            SimpleMatrix mix = whitening.mult(shifts.getEigenVector(k));
            double[] slope = new double[2 * mesh.nodes().size()];
            for (int j = 0; j < vectors.size(); j++) {
                Vectors.add(Complex.of(mix.get(j)), slopes.get(j), slope);
            }
            modes.add(mode(medium.withEnergy(offZero(medium.energy() + shifts.getEigenvalue(k).real)), slope));
        }
        modes.sort(Comparator.comparingDouble(Eigenmode::energy));
        return modes;
    }

    /** Only the single layer has that derivative in closed form. */
    private SimpleMatrix byEnergy(LinearMedium medium, DoubleFunction<LinearGreen> greens, List<double[]> slopes) {
        if (!symmetric.contains(Formulation.doubleLayer())) {
            return form(greens.apply(medium.energy()).byEnergy(), slopes);
        }
        Envelope box =
                Boxes.holding(mesh.nodes().stream().map(node -> node.position().rounded()));
        double size = Math.hypot(box.getWidth(), box.getHeight()), rate = medium.rate(box.getMinY(), box.getMaxY());
        // In a uniform medium the kernel is not smooth at E = 0, which is an eigenvalue of hard walls.
        double step = STEP * Math.max(rate / size, 1e-6 / area) * Math.min(1, Math.max(rate * size, 1e-2));
        DoubleFunction<SimpleMatrix> difference = own -> form(greens.apply(medium.energy() + own), slopes)
                .minus(form(greens.apply(medium.energy() - own), slopes));
        return difference.apply(step).scale(8).minus(difference.apply(2 * step)).divide(12 * step);
    }

    private Eigenmode mode(LinearMedium medium, double[] unsigned) {
        double extreme = 0;
        for (double value : unsigned) {
            // The margin keeps the sign of a symmetric mode from hanging on rounding.
            extreme = Math.abs(value) > 1.001 * Math.abs(extreme) ? value : extreme;
        }
        double[] slope = Vectors.times(Math.signum(extreme), unsigned);
        Equations equations = layers(medium.truncatedGreen());
        double onWall = Vectors.largest(STORAGE.store(NystromMatrix.rowsAt(mesh.checkSites(), equations, mesh))
                .apply(slope));
        Domain atEnergy = Domain.ofOneRegion(medium, domain.pieces(), domain.formulations());
        return new Eigenmode(
                medium.energy(),
                new Unknowns(equations, mesh, slope).fields(atEnergy, locator, Excitation.of(Incident.none(medium))),
                onWall * Math.sqrt(area));
    }

    private Equations layers(Green green) {
        return new Equations(
                List.of(green),
                symmetric.stream()
                        .map(each -> new SourceSheet(each, 0, Piece.SOLID))
                        .toList());
    }

    private static double[] complex(double[] real) {
        double[] result = new double[2 * real.length];
        for (int k = 0; k < real.length; k++) {
            result[2 * k] = real[k];
        }
        return result;
    }

    /** The real, symmetric part of ⟨σᵢ, Sσⱼ⟩, for the layers S of a kernel. */
    private SimpleMatrix form(Green green, List<double[]> slopes) {
        Operator operator = STORAGE.store(NystromMatrix.of(layers(green), mesh));
        SimpleMatrix result = new SimpleMatrix(slopes.size(), slopes.size());
        for (int j = 0; j < slopes.size(); j++) {
            double[] image = operator.apply(slopes.get(j));
            for (int i = 0; i < slopes.size(); i++) {
                double sum = 0;
                for (int k = 0; k < mesh.nodes().size(); k++) {
                    Site node = mesh.nodes().get(k);
                    sum += slopes.get(i)[2 * k] * image[2 * k] * node.weight() / node.spacing();
                }
                result.set(i, j, sum);
            }
        }
        return result.plus(result.transpose()).scale(0.5);
    }

    /** A uniform medium has no Green's function at E = 0. */
    private double offZero(double energy) {
        return energy == 0 ? 1e-20 / area : energy;
    }
}
