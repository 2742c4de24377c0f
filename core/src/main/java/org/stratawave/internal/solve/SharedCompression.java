package org.stratawave.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stratawave.internal.estimate.ResidualCheck;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.PanelDivision;
import org.stratawave.internal.numerics.compression.LazyMatrix;
import org.stratawave.internal.numerics.compression.SharedSkeletons;
import org.stratawave.internal.operator.NystromMatrix;
import org.stratawave.internal.operator.Storage;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Parallel;

/**
 * One mesh and one set of skeletons for a scene at all the frequencies between some that have been solved. Each further matrix then
 * needs only the entries that it stores. See "Across a band" in docs/method/compression.md.
 */
public final class SharedCompression {
    /** Below so many unknowns, a dense matrix is as quick. */
    private static final int FEWEST = 1200;

    /** Over more than an octave, the panels of the highest frequency are too many for the others. */
    private static final double WIDEST = 2.05;

    /** It is kept beside the matrices, so it may take only this share of the memory. */
    private static final double ROOM = 0.1;

    private final Mesh mesh;
    private final SharedSkeletons skeletons;
    private final double tolerance;
    private final double leastRadians;
    private final double mostRadians;

    private SharedCompression(Mesh mesh, SharedSkeletons skeletons, double tolerance, List<Precedent> solved) {
        this.mesh = mesh;
        this.skeletons = skeletons;
        this.tolerance = tolerance;
        mostRadians = SharedSkeletons.BEYOND * solved.get(0).radians();
        leastRadians = solved.get(solved.size() - 1).radians() / SharedSkeletons.BEYOND;
    }

    /** From some solves, the highest frequency first and the lowest last, for others with some settings. Empty if it would not pay. */
    public static Optional<SharedCompression> of(List<Precedent> solved, Settings settings) {
        Precedent highest = solved.get(0);
        if (Boolean.FALSE.equals(settings.compressed())
                || highest.domain().interior().isPresent()
                || highest.radians() > WIDEST * solved.get(solved.size() - 1).radians()) {
            return Optional.empty();
        }
        List<Domain> domains = solved.stream()
                .map(each -> EntryAccuracy.first(each.domain(), settings))
                .toList();
        Mesh mesh = PanelDivision.towardsSources(
                highest.refined().applyTo(domains.get(0).plan(settings.tolerance())), highest.sources());
        StorageChoice storages = new StorageChoice(domains.get(0), settings);
        double unknowns = storages.unknowns(mesh), aim = storages.firstAccuracy(mesh);
        if (unknowns < FEWEST
                || storages.compressed(aim).bytes(unknowns, unknowns) > ROOM * Memory.budget()
                || !domains.stream().allMatch(domain -> hasSamePieces(domain, mesh))) {
            return Optional.empty();
        }
        LazyMatrix[] family = new LazyMatrix[domains.size()];
        Parallel.forEach(
                "", family.length, k -> family[k] = entries(domains.get(k), on(domains.get(k), mesh), settings, aim));
        return SharedSkeletons.of(List.of(family), aim)
                .map(skeletons -> new SharedCompression(mesh, skeletons, settings.tolerance(), solved));
    }

    /** As an {@link Assembly} has them. */
    private static LazyMatrix entries(Domain domain, Mesh mesh, Settings settings, double aim) {
        Equations equations = domain.equations();
        return new StorageChoice(domain, settings)
                .compressed(aim)
                .entries(List.of(
                        NystromMatrix.of(equations, mesh), new ResidualCheck(domain, equations, mesh).matrix()));
    }

    /** The cuts that join ends at different levels move with the frequency. */
    private static boolean hasSamePieces(Domain domain, Mesh mesh) {
        return domain.pieces().size() == mesh.pieces.size()
                && IntStream.range(0, mesh.pieces.size())
                        .allMatch(k -> domain.pieces().get(k).hasEndsOf(mesh.pieces.get(k)));
    }

    private static Mesh on(Domain domain, Mesh mesh) {
        return new Mesh(domain.pieces(), mesh.spans, mesh.rule.order).with(mesh.near);
    }

    /** Empty if it is not for this domain, or not accurate enough. */
    Optional<Mesh> meshFor(Domain domain, Settings settings) {
        double radians = domain.fewestUnknowns();
        return radians >= leastRadians
                        && radians <= mostRadians
                        && hasSamePieces(domain, mesh)
                        && tolerance <= settings.tolerance()
                ? Optional.of(on(domain, mesh))
                : Optional.empty();
    }

    Storage storage(StorageChoice storages) {
        return storages.compressed(skeletons.aim).with(skeletons);
    }

    public boolean isFailing() {
        return skeletons.isFailing();
    }
}
