package org.stratawave.internal.formulation;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.SpectralBackground;
import org.stratawave.internal.kernel.ZeroGreen;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.MeshPlanner;
import org.stratawave.internal.mesh.NarrowGaps;
import org.stratawave.internal.mesh.NearOrders;
import org.stratawave.internal.mesh.PanelDivision;
import org.stratawave.internal.mesh.PointLocator;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.LinearSolver;
import org.stratawave.internal.scene.RegionMedium;
import org.stratawave.internal.scene.Sections;
import org.stratawave.internal.topology.Arrangement;
import org.stratawave.internal.topology.CutWindow;
import org.stratawave.internal.topology.End;
import org.stratawave.internal.topology.Piece;
import org.stratawave.internal.volume.Interior;

/**
 * A scene as the equations see it: numbered regions, and the pieces between them.
 *
 * @param sections the media of the scene without its bodies
 * @param regions those that waves enter
 * @param fictitious the media of the regions that are numbered after those, whose fields serve only the equations
 * @param formulations by piece
 * @param farRegion the one beyond all the pieces
 * @param accuracy that of the near rules, and of any Green's function that is an integral
 * @param meridian whether it is a half-plane through the axis x = 0
 * @param interior the elements of any graded regions, without which those have no equations
 */
public record Domain(
        Sections sections,
        List<RegionMedium> regions,
        List<Background> fictitious,
        List<Piece> pieces,
        List<Formulation> formulations,
        int farRegion,
        double accuracy,
        boolean meridian,
        Optional<Interior> interior) {
    /** The roundings in an entry and in a row's sum, as measured on problems much smaller than a wavelength. */
    private static final double ROUNDINGS = 30;

    /** Heights and lengths are sampled this often along a curved piece, which is enough for an estimate. */
    private static final int SAMPLES = 64;

    /** Along a slope nearly all the waves graze the boundary, which is the worst case of a plan. It aims at this share of the tolerance. */
    private static final double GRAZING = 0.35;

    public static Domain of(Arrangement arrangement, double accuracy) {
        return new EquationChoice(arrangement).domain(accuracy);
    }

    public Domain withAccuracy(double other) {
        return new Domain(sections, regions, fictitious, pieces, formulations, farRegion, other, meridian, interior);
    }

    public Domain with(Optional<Interior> elements) {
        return new Domain(sections, regions, fictitious, pieces, formulations, farRegion, accuracy, meridian, elements);
    }

    /** All that some pieces enclose as one region, even if it is in several parts. */
    public static Domain ofOneRegion(Background medium, List<Piece> pieces, List<Formulation> formulations) {
        return new Domain(
                Sections.whole(medium),
                List.of(new RegionMedium(medium, 1)),
                List.of(),
                pieces.stream().map(piece -> piece.between(0, Piece.SOLID)).toList(),
                formulations,
                Piece.SOLID,
                GreenAccuracy.FULL,
                false,
                Optional.empty());
    }

    private Background background(int region) {
        return isPhysical(region) ? regions.get(region).background() : fictitious.get(region - regions.size());
    }

    /** Whether waves enter a region. */
    public boolean isPhysical(int region) {
        return region >= 0 && region < regions.size();
    }

    public Equations equations() {
        return new Equations(
                IntStream.range(0, regions.size() + fictitious.size())
                        .mapToObj(number -> isGraded(number)
                                ? new ZeroGreen()
                                : green(number, GreenAccuracy.of(accuracy).withoutChecks())
                                        .orElseGet(background(number)::truncatedGreen))
                        .toList(),
                sheets(),
                interior);
    }

    public boolean isGraded(int region) {
        return isPhysical(region) && regions.get(region).isGraded();
    }

    /** By piece. */
    public List<SourceSheet> sheets() {
        return IntStream.range(0, pieces.size())
                .mapToObj(k -> new SourceSheet(
                        formulations.get(k),
                        pieces.get(k).front(),
                        pieces.get(k).back()))
                .toList();
    }

    /** The region's Green's function for sources on its pieces, if it has any and that is an integral. */
    public Optional<Green> green(int region, GreenAccuracy wanted) {
        if (!(background(region) instanceof SpectralBackground spectral)) {
            return Optional.empty();
        }
        DoubleSummaryStatistics heights = pieces.stream()
                .filter(piece -> piece.front() == region || piece.back() == region)
                .flatMapToDouble(piece -> IntStream.rangeClosed(0, piece.path().steps())
                        .mapToDouble(j -> piece.path()
                                .at((double) j / piece.path().steps())
                                .y()))
                .summaryStatistics();
        // A curve bulges beyond its samples.
        double margin = 0.01 * (heights.getMax() - heights.getMin());
        return heights.getCount() == 0
                ? Optional.empty()
                : Optional.of(
                        spectral.greenFrom(new Heights(heights.getMin() - margin, heights.getMax() + margin), wanted));
    }

    /** The error of the Green's functions that are integrals: what was asked of them, or what their checks found if that is more. */
    public double greenError() {
        GreenAccuracy checked = GreenAccuracy.of(accuracy);
        boolean any = false;
        for (int region = 0; region < regions.size(); region++) {
            any |= green(region, checked).isPresent();
        }
        return any ? Math.max(accuracy > GreenAccuracy.FULL ? accuracy : 0, checked.absoluteError()) : 0;
    }

    public PointLocator locator(Mesh mesh) {
        return new PointLocator(mesh, farRegion, sections::slabAt, regions.size());
    }

    /** For each window, the regions that its cuts divide. */
    public Map<CutWindow, Set<Integer>> besideWindows() {
        Map<CutWindow, Set<Integer>> found = new LinkedHashMap<>();
        for (int k = 0; k < pieces.size(); k++) {
            Piece piece = pieces.get(k);
            formulations
                    .get(k)
                    .window()
                    .ifPresent(window -> found.computeIfAbsent(window, key -> new TreeSet<>())
                            .addAll(List.of(piece.front(), piece.back())));
        }
        return found;
    }

    public boolean isEnclosed() {
        return farRegion == Piece.SOLID;
    }

    /** Whether any Green's function is an integral. */
    public boolean isSpectral() {
        return regions.stream().anyMatch(region -> region.background() instanceof SpectralBackground);
    }

    public boolean hasCusp() {
        return pieces.stream().anyMatch(piece -> piece.hasEnd(End.Grading.CUSP));
    }

    /** GMRES needs many iterations where waves ring inside something, or nodes crowd at a corner. */
    public LinearSolver.ConvergenceRate convergence() {
        boolean slow = isEnclosed()
                || regions.size() > 1
                || pieces.stream().anyMatch(piece -> piece.start().kind() != End.Grading.SMOOTH);
        return slow ? LinearSolver.ConvergenceRate.SLOW : LinearSolver.ConvergenceRate.QUICK;
    }

    /** The largest wavenumber, on either face of a piece, between two heights. */
    public double rate(Piece piece, double firstHeight, double secondHeight) {
        double front = rate(piece, piece.front(), firstHeight, secondHeight);
        return piece.back() == Piece.SOLID
                ? front
                : Math.max(front, rate(piece, piece.back(), firstHeight, secondHeight));
    }

    private double rate(Piece piece, int region, double firstHeight, double secondHeight) {
        return isGraded(region) && interior.isPresent()
                ? interior.get().rate(piece)
                : background(region).rate(firstHeight, secondHeight);
    }

    private double rateOfWaves(Piece piece, double firstHeight, double secondHeight) {
        return piece.back() == Piece.SOLID || isPhysical(piece.back())
                ? rate(piece, firstHeight, secondHeight)
                : background(piece.front()).rate(firstHeight, secondHeight);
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

    public Mesh plan(double wanted) {
        double tolerance = sections.isWhole() ? wanted : GRAZING * wanted;
        return PanelDivision.towards(
                MeshPlanner.plan(
                        pieces, this::rate, this::rateOfWaves, sections.allWalls(), tolerance, NearOrders.of(accuracy)),
                NarrowGaps.of(pieces, sections.allWalls()));
    }

    /** The relative error that rounding alone causes, mostly through the phase k·x. */
    public double rounding(Mesh mesh) {
        double phase = 0;
        for (Site node : mesh.nodes()) {
            DoubleDoublePoint z = node.position();
            phase = Math.max(phase, (Math.abs(z.x()) + Math.abs(z.y())) * rate(node));
        }
        return Math.ulp(1.0) * (ROUNDINGS + phase);
    }
}
