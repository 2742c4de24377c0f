package org.stratawave.internal.formulation;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.MeshPlanner;
import org.stratawave.internal.mesh.NarrowGaps;
import org.stratawave.internal.mesh.PanelDivision;
import org.stratawave.internal.mesh.PointLocator;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.LinearSolver;
import org.stratawave.internal.topology.End;
import org.stratawave.internal.topology.Piece;
import org.stratawave.internal.topology.Subdomain;

/**
 * A scene as the equations see it: regions, and the pieces between them. The incident waves arrive in region 0.
 *
 * @param formulations by piece
 * @param farRegion the one beyond all the pieces, which is not 0 in a cavity
 */
public record Domain(List<Subdomain> regions, List<Piece> pieces, List<Formulation> formulations, int farRegion) {
    /** The roundings in an entry and in a row's sum, as measured on problems much smaller than a wavelength. */
    private static final double ROUNDINGS = 30;

    /** Heights and lengths are sampled this often along a curved piece, which is enough for an estimate. */
    private static final int SAMPLES = 64;

    public Equations equations() {
        return new Equations(
                IntStream.range(0, regions.size())
                        .mapToObj(number ->
                                green(number, regions.get(number).medium().truncatedGreen()))
                        .toList(),
                IntStream.range(0, pieces.size())
                        .mapToObj(k -> new SourceSheet(
                                formulations.get(k),
                                pieces.get(k).front(),
                                pieces.get(k).back()))
                        .toList());
    }

    /** The region's Green's function for sources on its pieces: a quicker one if its medium has one, or else the usual. */
    public Green green(int region, Green usual) {
        Background medium = regions.get(region).medium();
        if (medium.absoluteError() == 0) {
            return usual;
        }
        DoubleSummaryStatistics heights = pieces.stream()
                .filter(piece -> piece.front() == region || piece.back() == region)
                .flatMapToDouble(piece -> IntStream.rangeClosed(0, piece.path().steps())
                        .mapToDouble(j -> piece.path()
                                .at((double) j / piece.path().steps())
                                .y()))
                .summaryStatistics();
        Green quicker =
                heights.getCount() == 0 ? null : medium.greenFrom(new Heights(heights.getMin(), heights.getMax()));
        return quicker != null ? quicker : usual;
    }

    public PointLocator locator(Mesh mesh) {
        return new PointLocator(mesh, farRegion, slab());
    }

    public Slab slab() {
        return regions.get(0).medium().slab();
    }

    public boolean isEnclosed() {
        return farRegion != 0;
    }

    /** GMRES needs many iterations where waves ring inside something, or nodes crowd at a corner. */
    public LinearSolver.ConvergenceRate convergence() {
        boolean slow = isEnclosed()
                || regions.stream().filter(Subdomain::isReal).count() > 1
                || pieces.stream().anyMatch(piece -> piece.start().kind() != End.Grading.SMOOTH);
        return slow ? LinearSolver.ConvergenceRate.SLOW : LinearSolver.ConvergenceRate.QUICK;
    }

    /** The largest wavenumber, on either face of a piece, between two heights. */
    public double rate(Piece piece, double firstHeight, double secondHeight) {
        double front = regions.get(piece.front()).medium().rate(firstHeight, secondHeight);
        return piece.back() == Piece.SOLID
                ? front
                : Math.max(front, regions.get(piece.back()).medium().rate(firstHeight, secondHeight));
    }

    private double rateOfWaves(Piece piece, double firstHeight, double secondHeight) {
        return piece.back() == Piece.SOLID || regions.get(piece.back()).isReal()
                ? rate(piece, firstHeight, secondHeight)
                : regions.get(piece.front()).medium().rate(firstHeight, secondHeight);
    }

    public double rate(Site site) {
        return rate(
                pieces.get(site.piece()), site.position().y(), site.position().y());
    }

    /** The length of a piece in radians of the local wave. */
    public double radians(Piece piece) {
        double sum = 0;
        for (int j = 0; j < SAMPLES; j++) {
            double t = (j + 0.5) / SAMPLES, y = piece.path().at(t).y();
            sum += piece.path().velocity(t).length() / SAMPLES * rate(piece, y, y);
        }
        return sum;
    }

    /** About the unknowns that {@link #plan} needs at the very least, found without planning. */
    public double fewestUnknowns() {
        return IntStream.range(0, pieces.size())
                .mapToDouble(k -> radians(pieces.get(k)) * formulations.get(k).size())
                .sum();
    }

    public Mesh plan(double tolerance) {
        return PanelDivision.towards(
                MeshPlanner.plan(pieces, this::rate, this::rateOfWaves, slab(), tolerance),
                NarrowGaps.of(pieces, slab()));
    }

    /** The relative error that rounding alone causes, mostly through the phase k·x. */
    public double rounding(Mesh mesh) {
        double phase = 0;
        for (Site node : mesh.nodes()) {
            double y = node.position().y();
            phase = Math.max(
                    phase, (Math.abs(node.position().x()) + Math.abs(y)) * rate(pieces.get(node.piece()), y, y));
        }
        return Math.ulp(1.0) * (ROUNDINGS + phase);
    }
}
