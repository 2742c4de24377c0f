package org.stratawave.internal.modes.cavity;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.formulation.Formulation;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.incident.Incident;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.value.Point;

/**
 * Sources inside a cavity, all along its walls, so that every mode is lit by some. The ∂u/∂n that they cause is real, and
 * as a function of E has no singularity but the eigenvalues, whichever Green's function is used to find it.
 */
record ProbeSources(List<DoubleDoublePoint> places) {
    /** More than the modes that one window can hold. */
    private static final int FEWEST = 48;

    private static final int NODES_PER_SOURCE = 6;

    /** A disc's greatest radius, in lengths of the longest panel of its piece. The panels resolve a probe source in a disc this large as they are. */
    private static final double DEPTH = 0.7;

    /** A shallow probe source needs short panels, so it is left out if it is inside a disc that is so many times as large. */
    private static final double DOMINATED = 1.3;

    /** Or if the walls are within so many radians of it. No mode lives in a strip whose half width is under π/2. */
    private static final double NARROWEST = 1.3;

    /** A probe source falls short of its disc's centre by up to this share, for the centres may all be on a mode's nodal line. */
    private static final double SCATTER = 0.35;

    /** A disc in the cavity that touches a wall, the probe source in it, and whether another wall limits it. */
    private record InscribedDisc(DoubleDoublePoint centre, double radius, DoubleDoublePoint source, boolean hemmed) {

        boolean dominates(InscribedDisc other) {
            return radius > DOMINATED * other.radius
                    && centre.minus(other.source).length() < radius;
        }
    }

    /** For a mesh whose pieces all face the cavity, and modes up to some wavenumber. */
    static ProbeSources along(Mesh mesh, double wavenumber) {
        double[] lengths = new double[mesh.panels.size()], longest = new double[mesh.pieces.size()];
        for (Site node : mesh.nodes()) {
            lengths[node.panel()] += node.weight();
            longest[node.piece()] = Math.max(longest[node.piece()], lengths[node.panel()]);
        }
        int wanted = Math.max(FEWEST, mesh.nodes().size() / NODES_PER_SOURCE);
        Random random = new Random(1);
        List<InscribedDisc> discs = new ArrayList<>();
        while (discs.size() < wanted) {
            for (int panel = 0; panel < lengths.length; panel++) {
                Site site = mesh.site(panel, random.nextDouble(), 0);
                discs.add(disc(mesh, site, DEPTH * longest[site.piece()], 1 - SCATTER * random.nextDouble()));
            }
            List<InscribedDisc> all = List.copyOf(discs);
            double least = Math.min(
                    NARROWEST / wavenumber,
                    all.stream().mapToDouble(InscribedDisc::radius).max().orElseThrow() / DOMINATED);
            discs.removeIf(disc ->
                    (disc.hemmed && disc.radius < least) || all.stream().anyMatch(other -> other.dominates(disc)));
        }
        return new ProbeSources(discs.stream().map(InscribedDisc::source).toList());
    }

    /** The largest that holds no node, up to some radius. */
    private static InscribedDisc disc(Mesh mesh, Site site, double most, double share) {
        double radius = mesh.inscribedRadius(site, site.normal(), most);
        return new InscribedDisc(
                site.position().plus(site.normal().times(radius)),
                radius,
                site.position().plus(site.normal().times(share * radius)),
                radius < most);
    }

    /** With random strengths, the same for the same seed. */
    Incident incident(Background medium, int seed) {
        double[] strengths = Vectors.random(places.size(), seed);
        return new Incident(
                medium,
                IntStream.range(0, places.size())
                        .mapToObj(k -> new Incident.LineSource(places.get(k).rounded(), Vectors.get(strengths, k)))
                        .toList(),
                List.of());
    }

    /** So many right sides of equations with one unknown a node, each for its own random strengths. */
    List<double[]> rightSides(Equations equations, List<Site> nodes, int count) {
        Pairs pairs = new Pairs(places.size());
        GreenValues green = new GreenValues(places.size(), 0);
        List<Column> strengths = IntStream.range(0, count)
                .mapToObj(seed -> Column.of(Vectors.random(places.size(), seed)))
                .toList();
        double[][] sides = new double[count][2 * nodes.size()];
        Column data = new Column(places.size());
        for (int j = 0; j < nodes.size(); j++) {
            Site node = nodes.get(j);
            pairs.size = 0;
            for (DoubleDoublePoint place : places) {
                Point apart = node.position().minus(place);
                pairs.add(node.position(), apart.x(), apart.y(), place);
            }
            equations.greens().get(0).evaluate(pairs, Derivatives.FIRST, green);
            Formulation.Trace trace = equations.sheet(node).trace(0, 0);
            double scale = equations.sheet(node).rowScale(0, node);
            data.clear(pairs.size);
            data.add(trace.value().times(scale), green.value(), pairs.size);
            data.add(trace.normal().times(scale * node.normal().x()), green.dx(), pairs.size);
            data.add(trace.normal().times(scale * node.normal().y()), green.dy(), pairs.size);
            for (int k = 0; k < count; k++) {
                Vectors.set(sides[k], j, data.dot(strengths.get(k), pairs.size));
            }
        }
        return List.of(sides);
    }
}
