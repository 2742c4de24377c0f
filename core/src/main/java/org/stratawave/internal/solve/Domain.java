package org.stratawave.internal.solve;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.algebra.LinearSolver;
import org.stratawave.internal.medium.Background;
import org.stratawave.internal.medium.Green;
import org.stratawave.internal.medium.Heights;
import org.stratawave.internal.medium.Slab;
import org.stratawave.internal.mesh.Division;
import org.stratawave.internal.mesh.End;
import org.stratawave.internal.mesh.Locator;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.Piece;
import org.stratawave.internal.mesh.Planner;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.operator.Equations;
import org.stratawave.internal.operator.Formulation;
import org.stratawave.internal.operator.Sheet;

/**
 * A scene as the equations see it: regions, and the pieces between them. The incident waves arrive in region 0.
 *
 * @param formulations by piece
 * @param farRegion the one beyond all the pieces, which is not 0 in a cavity
 */
record Domain(List<Region> regions, List<Piece> pieces, List<Formulation> formulations, int farRegion) {
    /** The roundings in an entry and in a row's sum, as measured on problems much smaller than a wavelength. */
    private static final double ROUNDINGS = 30;

    /** Heights and lengths are sampled this often along a curved piece, which is enough for an estimate. */
    private static final int SAMPLES = 64;

    Equations equations() {
        return new Equations(
                IntStream.range(0, regions.size())
                        .mapToObj(number ->
                                green(number, regions.get(number).medium().truncatedGreen()))
                        .toList(),
                IntStream.range(0, pieces.size())
                        .mapToObj(k -> new Sheet(
                                formulations.get(k),
                                pieces.get(k).front(),
                                pieces.get(k).back()))
                        .toList());
    }

    /** The region's Green's function for sources on its pieces: a quicker one if its medium has one, or else the usual. */
    Green green(int region, Green usual) {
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

    Locator locator(Mesh mesh) {
        return new Locator(mesh, farRegion, slab());
    }

    Slab slab() {
        return regions.get(0).medium().slab();
    }

    boolean isEnclosed() {
        return farRegion != 0;
    }

    /** GMRES needs many iterations where waves ring inside something, or nodes crowd at a corner. */
    LinearSolver.Convergence convergence() {
        boolean slow = isEnclosed()
                || regions.stream().filter(Region::isReal).count() > 1
                || pieces.stream().anyMatch(piece -> piece.start().kind() != End.Kind.SMOOTH);
        return slow ? LinearSolver.Convergence.SLOW : LinearSolver.Convergence.QUICK;
    }

    /** The largest wavenumber, on either face of a piece, between two heights. */
    double rate(Piece piece, double firstHeight, double secondHeight) {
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

    double rate(Site site) {
        return rate(
                pieces.get(site.piece()), site.position().y(), site.position().y());
    }

    /** The length of a piece in radians of the local wave. */
    double radians(Piece piece) {
        double sum = 0;
        for (int j = 0; j < SAMPLES; j++) {
            double t = (j + 0.5) / SAMPLES, y = piece.path().at(t).y();
            sum += piece.path().velocity(t).length() / SAMPLES * rate(piece, y, y);
        }
        return sum;
    }

    /** About the unknowns that {@link #plan} needs at the very least, found without planning. */
    double fewestUnknowns() {
        return IntStream.range(0, pieces.size())
                .mapToDouble(k -> radians(pieces.get(k)) * formulations.get(k).size())
                .sum();
    }

    Mesh plan(double tolerance) {
        return Division.towards(
                Planner.plan(pieces, this::rate, this::rateOfWaves, slab(), tolerance), Throats.of(pieces, slab()));
    }

    /** The relative error that rounding alone causes, mostly through the phase k·x. */
    double rounding(Mesh mesh) {
        double phase = 0;
        for (Site node : mesh.nodes()) {
            double y = node.position().y();
            phase = Math.max(
                    phase, (Math.abs(node.position().x()) + Math.abs(y)) * rate(pieces.get(node.piece()), y, y));
        }
        return Math.ulp(1.0) * (ROUNDINGS + phase);
    }
}
