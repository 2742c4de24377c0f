package org.stratawave.internal.field;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.curve.ChebyshevPath;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.geometry.curve.IndexedPath;
import org.stratawave.internal.geometry.curve.Intersections;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.incident.Incident;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.WaveField;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.MeshPlanner;
import org.stratawave.internal.mesh.PanelDivision;
import org.stratawave.internal.mesh.PointLocator;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.scene.RegionMedium;
import org.stratawave.internal.topology.End;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** The integral of ū·(∂u/∂n)/density along a curve, whose imaginary part is the energy flux. */
public final class Flux {
    /** The integral is far more accurate than this, which is the error of interpolating its integrand. */
    private static final double RESOLUTION = 1e-7;

    /** About 8,000 wavelengths, which take a minute beside a large body. */
    private static final double MOST_RADIANS = 50_000;

    /** The integrand is a product of two waves, but Gauss's rule is exact to twice the degree that it interpolates. */
    private static final double FASTER = 1.5;

    /** Relative to the curve's size and place: what is nearer a corner of a body has no gradient, and no weight. */
    private static final double AT_CORNER = 1e-11;

    private final Background medium;
    private final WaveField field;
    private final @Nullable Fields solved;
    private final double negligible;

    private Flux(Contour curve, Background medium, WaveField field, @Nullable Fields solved) {
        this.medium = medium;
        this.field = field;
        this.solved = solved;
        negligible = AT_CORNER * (curve.size() + curve.paths().get(0).at(0).length());
    }

    /** The field is the incident one, or else one of those solved for, which know the boundaries and densities. */
    public static Complex through(Contour curve, WaveField field, Incident incident, @Nullable Fields solved) {
        Background medium = incident.medium();
        double rate = medium.rate(curve.bounds().getMinY(), curve.bounds().getMaxY());
        Require.that(rate * curve.line().getLength() < MOST_RADIANS, "the curve is over 8,000 wavelengths long");
        Flux flux = new Flux(curve, medium, field, solved);
        MeshPlanner planner = new MeshPlanner(1e-12);
        List<Piece> boundaries = solved == null ? List.of() : solved.mesh().pieces;
        flux.cutAt(boundaries, curve).forEach(piece -> {
            Background own = flux.mediumAt(piece.path().at(0.5)).background();
            planner.add(piece, (from, to) -> FASTER * Math.max(own.rate(from, to), medium.rate(from, to)));
        });
        List<DoubleDoublePoint> sources = solved == null
                ? incident.positions()
                : solved.regions().stream()
                        .flatMap(region -> region.arriving().positions().stream())
                        .toList();
        List<DoubleDoublePoint> singular = new ArrayList<>(sources);
        boundaries.stream()
                .flatMap(piece -> Stream.of(piece.start(), piece.end()))
                .filter(end -> end.kind() != End.Grading.SMOOTH)
                .distinct()
                .forEach(end -> singular.add(DoubleDoublePoint.at(end.at())));
        Mesh planned = planner.mesh();
        PointLocator locator = new PointLocator(planned, 0);
        for (DoubleDoublePoint source : sources) {
            Require.that(
                    !locator.isOnBoundary(source.x(), source.y()),
                    "the curve meets a source, at " + Require.place(source.x(), source.y()));
        }
        return flux.integral(PanelDivision.towards(planned, singular));
    }

    /** The integrand jumps where the curve crosses a boundary or an interface, so a piece must end there. */
    private List<Piece> cutAt(List<Piece> boundaries, Contour curve) {
        Envelope box = curve.bounds();
        Stream<Path> interfaces = Stream.concat(
                        Stream.of(medium),
                        Stream.ofNullable(solved)
                                .flatMap(own -> own.regions().stream())
                                .map(region -> region.medium().background()))
                .flatMap(each -> each.interfaces().stream())
                .distinct()
                .filter(layerInterface ->
                        layerInterface.height() > box.getMinY() && layerInterface.height() < box.getMaxY())
                .map(layerInterface -> ChebyshevPath.segment(
                        new Point(box.getMinX() - curve.size(), layerInterface.height()),
                        new Point(box.getMaxX() + curve.size(), layerInterface.height())));
        List<IndexedPath> others = Stream.concat(boundaries.stream().map(Piece::path), interfaces)
                .map(IndexedPath::new)
                .toList();
        List<Piece> parts = new ArrayList<>();
        for (Piece piece : Piece.of(curve, 0, 0)) {
            IndexedPath own = new IndexedPath(piece.path());
            TreeMap<Double, End> cuts = new TreeMap<>();
            for (IndexedPath other : others) {
                for (Intersections.Contact contact : Intersections.between(own, other, negligible / 100)) {
                    cuts.put(contact.first(), new End(piece.path().at(contact.first()), End.Grading.SMOOTH));
                }
            }
            parts.addAll(piece.cutAt(cuts, negligible));
        }
        return parts;
    }

    private RegionMedium mediumAt(Point z) {
        RegionMedium open = new RegionMedium(medium, 1);
        return solved == null ? open : solved.mediumAt(z.x(), z.y()).orElse(open);
    }

    private Complex integral(Mesh start) {
        // The mesh that is accepted has been tried, so its values are known.
        IdentityHashMap<List<Site>, double[]> known = new IdentityHashMap<>();
        Function<List<Site>, double[]> data = sites -> known.computeIfAbsent(sites, this::integrand);
        Mesh mesh = PanelDivision.resolving(
                start, data, RESOLUTION, 2 * start.nodes().size() + 5000);
        double[] values = data.apply(mesh.nodes());
        Complex sum = Complex.ZERO;
        for (int j = 0; j < mesh.nodes().size(); j++) {
            sum = sum.plus(Vectors.get(values, j)
                    .times(mesh.nodes().get(j).weight() / mesh.nodes().get(j).spacing()));
        }
        return sum;
    }

    /** ū·(∂u/∂n)/density, times the node spacing. */
    private double[] integrand(List<Site> sites) {
        List<DoubleDoublePoint> points = sites.stream().map(this::sided).toList();
        FieldValues u = field.at(Targets.at(points, Targets.Quantity.GRADIENT));
        double[] result = new double[2 * sites.size()];
        for (int j = 0; j < sites.size(); j++) {
            Site site = sites.get(j);
            Complex slope = u.along(site.normal(), j);
            if (slope.isFinite()) {
                Complex density = mediumAt(points.get(j).rounded())
                        .densityAt(points.get(j).sidedY());
                Vectors.set(
                        result,
                        j,
                        u.at(j).conjugate().times(slope).times(site.spacing()).div(density));
            } else if (site.weight() > 10 * negligible) {
                throw new IllegalArgumentException("the curve enters a body, or goes where no waves are, at "
                        + Require.place(site.position().x(), site.position().y()));
            }
        }
        return result;
    }

    /**
     * Across a jump of density ∂u/∂n jumps too, so along one every part of the integrand must be of the same side. That is the front of any boundary there,
     * and otherwise the side that the curve faces.
     */
    private DoubleDoublePoint sided(Site site) {
        return solved != null && site.normal().x() == 0
                ? solved.locator().offBoundary(site.position())
                : site.position();
    }
}
