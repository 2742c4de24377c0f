package org.stratawave.internal.modes.open;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stratawave.internal.field.Fields;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.incident.Forcing;
import org.stratawave.internal.incident.Incident;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.PointLocator;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.scene.Scene;
import org.stratawave.internal.solve.Outcome;
import org.stratawave.internal.solve.Refinement;
import org.stratawave.internal.solve.Settings;
import org.stratawave.internal.topology.Arrangement;
import org.stratawave.value.Point;

/**
 * Sources and receivers at random places beside all the boundaries, in every region that waves enter, so that each resonance is lit and is seen. A probe is all
 * the sources, or all the receivers, with its own random strengths.
 */
record BoundaryProbes(List<Point> sources, List<Point> receivers) {
    /** A source beside a boundary costs nodes, so there are few. Receivers cost little. */
    private static final int FEWEST = 16;

    private static final int MOST = 64;
    private static final int RECEIVERS = 100;

    /** In radians of the local wave. A whispering-gallery mode has faded much deeper than this. */
    private static final double DEPTH = 4;

    /** A place in a gap needs short panels, and is left out if its region has others with so many times its room. */
    private static final double CRAMPED = 6;

    private record ProbePlace(Point at, double room, int region) {}

    static BoundaryProbes of(Scene scene) {
        Require.that(!scene.isGraded(), "resonances cannot be combined with a graded region");
        Domain domain = Domain.of(new Arrangement(scene, 1e-4), GreenAccuracy.FULL);
        Mesh mesh = domain.plan(1e-4);
        PointLocator locator = domain.locator(mesh);
        double[] lengths = mesh.nodes().stream().mapToDouble(Site::weight).toArray();
        Arrays.parallelPrefix(lengths, Double::sum);
        int count = Math.min(MOST, Math.max(FEWEST, 3 * mesh.pieces.size()));
        Random random = new Random(1);
        List<ProbePlace> places = new ArrayList<>();
        for (int k = 0; k < 6 * (count + RECEIVERS); k++) {
            // Every other one is on each piece in turn, so that a small body has some.
            Site site = mesh.nodes()
                    .get(Math.abs(Arrays.binarySearch(lengths, random.nextDouble() * lengths[lengths.length - 1]) + 1));
            int piece = k / 2 % mesh.pieces.size();
            if (k % 2 == 1) {
                List<Site> own = mesh.nodes().stream()
                        .filter(node -> node.piece() == piece)
                        .toList();
                site = own.get(own.size() / 4 + random.nextInt(own.size() / 2));
            }
            Point normal = site.normal().times(random.nextBoolean() ? 1 : -1);
            double room = mesh.inscribedRadius(
                    site,
                    normal,
                    Math.min(DEPTH / domain.rate(site), scene.bounds().getDiameter() / 4));
            Point at = site.position()
                    .plus(normal.times(room * (0.5 + 0.4 * random.nextDouble())))
                    .rounded();
            int region = locator.region(at.x(), at.y());
            if (domain.isPhysical(region) && scene.medium().slab().holds(at.y())) {
                places.add(new ProbePlace(at, room, region));
            }
        }
        Map<Integer, Double> widest =
                places.stream().collect(Collectors.toMap(ProbePlace::region, ProbePlace::room, Math::max));
        List<Point> kept = places.stream()
                .filter(place -> CRAMPED * place.room > widest.getOrDefault(place.region, 0.0))
                .map(ProbePlace::at)
                .toList();
        int split = Math.min(count, kept.size() / 3);
        return new BoundaryProbes(
                kept.subList(0, split), kept.subList(split, Math.min(kept.size(), split + RECEIVERS)));
    }

    /** The scene's answers to some sums of the probes, all from one matrix. Each column holds a factor for each probe. */
    List<Outcome> solve(Scene scene, Settings settings, List<Column> sums) {
        List<Forcing> forcings = sums.stream()
                .map(factors -> {
                    Column strengths = new Column(sources.size());
                    IntStream.range(0, factors.size())
                            .forEach(seed -> strengths.add(
                                    factors.get(seed),
                                    Column.of(Vectors.random(sources.size(), seed)),
                                    sources.size()));
                    return Forcing.of(new Incident(
                            scene.medium(),
                            IntStream.range(0, sources.size())
                                    .mapToObj(k -> new Incident.LineSource(sources.get(k), strengths.get(k)))
                                    .toList(),
                            List.of()));
                })
                .toList();
        return new Refinement().solveEach(scene, forcings, settings.tolerance(), settings);
    }

    Targets targets() {
        return Targets.at(receivers.stream().map(DoubleDoublePoint::at).toList(), Targets.Quantity.VALUE);
    }

    /** What so many probes receive of a solution. */
    Column receive(Outcome outcome, int count) {
        Column values = Column.of(
                outcome.fields().at(targets(), Fields.FieldChoice.TOTAL).value());
        Column result = new Column(count);
        IntStream.range(0, count)
                .forEach(k ->
                        result.set(k, values.dot(Column.of(Vectors.random(receivers.size(), -1 - k)), values.size())));
        return result;
    }
}
