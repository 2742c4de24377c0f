package org.stratawave.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.formulation.GradedFormulation;
import org.stratawave.internal.formulation.SourceSheet;
import org.stratawave.internal.formulation.UnknownLayout;
import org.stratawave.internal.incident.Excitation;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.volume.Interior;
import org.stratawave.internal.volume.VolumeField;

/** The graded regions' part in one solve: what their sources add to the right side, and then their field and its error. */
final class InteriorSolve {
    /** The field of a source of amplitude 1, a little way off. It is the datum if no waves leave the elements. */
    private static final double OF_SOURCE = 0.1;

    private final Equations equations;
    private final Mesh mesh;
    private final List<Interior.PointLoad> sources;

    /** The matrix's own, with more elements at any sources that are new to it. */
    private final Interior interior;

    private final Optional<VolumeField> ofSources;

    InteriorSolve(Domain domain, Equations equations, Mesh mesh, Excitation excitation) {
        this.equations = equations;
        this.mesh = mesh;
        sources = sources(domain, excitation);
        interior = domain.interior().orElseThrow().towards(sources);
        ofSources = sources.isEmpty() ? Optional.empty() : Optional.of(interior.solve(sources, mesh, Optional.empty()));
    }

    static List<Interior.PointLoad> sources(Domain domain, Excitation excitation) {
        return IntStream.range(0, domain.regions().size())
                .filter(domain::isGraded)
                .boxed()
                .flatMap(region -> excitation.arriving().get(region).sources().stream()
                        .map(source -> new Interior.PointLoad(source.position(), source.amplitude(), region)))
                .toList();
    }

    /** The right side at some sites, given that of the other regions. */
    Excitation.RightSide added(Excitation.RightSide others, List<Site> sites) {
        if (ofSources.isEmpty()) {
            return others;
        }
        UnknownLayout layout = equations.layout(sites);
        double[] values = others.values().clone();
        for (int j = 0; j < sites.size(); j++) {
            if (interior.coupled(sites.get(j).piece()).isPresent()) {
                Vectors.add(
                        values,
                        layout.index(j, GradedFormulation.EQUATION),
                        ofSources.get().trace(mesh, sites.get(j)).unaryMinus());
            }
        }
        double least = OF_SOURCE
                * sources.stream()
                        .mapToDouble(source -> source.amplitude().abs())
                        .max()
                        .orElseThrow();
        return new Excitation.RightSide(values, Math.max(least, Math.max(others.largest(), Vectors.largest(values))));
    }

    InteriorAnswer answer(double[] unknowns, double datum) {
        UnknownLayout layout = equations.layout(mesh.nodes());
        int[] coupled = IntStream.range(0, mesh.nodes().size())
                .filter(j -> interior.coupled(mesh.nodes().get(j).piece()).isPresent())
                .toArray();
        Column data = new Column(mesh.nodes().size());
        for (int j : coupled) {
            Site node = mesh.nodes().get(j);
            SourceSheet sheet = equations.sheet(node);
            for (int kind = 0; kind < sheet.size(); kind++) {
                data.add(
                        j,
                        Vectors.get(unknowns, layout.index(j, kind))
                                .times(GradedFormulation.datum(
                                        sheet,
                                        kind,
                                        interior.coupled(node.piece()).orElseThrow(),
                                        node)));
            }
        }
        VolumeField field = interior.solve(sources, mesh, Optional.of(data));
        // The first unknown is u. It differs from the elements' where they are not those of the matrix.
        double mismatch = IntStream.of(coupled)
                .mapToDouble(j -> field.trace(mesh, mesh.nodes().get(j))
                        .minus(Vectors.get(unknowns, layout.index(j, 0)))
                        .abs())
                .max()
                .orElse(0);
        return new InteriorAnswer(
                interior, field, datum, field.largestError() / datum, (field.pollution(datum) + mismatch) / datum);
    }
}
