package org.stratawave.internal.kernel.wall;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Lattice;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.kernel.Separable;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.run.Parallel;

/** A reflection up to the end of its rule: for walls, the {@link ReflectionSplit}. It is smooth, even between points on a wall. */
public final class LowReflection implements Separable {
    private final Reflector medium;
    /** So that a loop over single points goes through the emitters only once for each range. */
    private final Map<RuleRange, ReflectedSpectrum> spectra = new HashMap<>();

    private Emitter[] known = {};

    /** Targets within 2 to these powers of the emitters, horizontally, and of a wall. */
    private record RuleRange(int across, int upright) {}

    public LowReflection(Reflector medium) {
        this.medium = medium;
    }

    @Override
    public List<? extends Terms> between(Envelope targets, Envelope sources) {
        return terms(targets, sources);
    }

    private List<ReflectionTerms> terms(Envelope targets, Envelope sources) {
        double range = Math.max(targets.getMaxX() - sources.getMinX(), sources.getMaxX() - targets.getMinX());
        return ReflectionTerms.of(
                medium.nodes(range, heights(targets), heights(sources)),
                medium.edges().size(),
                sources.centre().x);
    }

    private static Heights heights(Envelope box) {
        return new Heights(box.getMinY(), box.getMaxY());
    }

    /** Adds to the columns that are wanted. Each pair has a rule of its own, so this is slow. */
    void add(Pairs pairs, Derivatives wanted, GreenValues result) {
        for (int k = 0; k < pairs.size; k++) {
            Parallel.stopIfInterrupted();
            DoubleDoublePoint target = new DoubleDoublePoint(pairs.dx[k], pairs.targetY[k], 0, 0);
            DoubleDoublePoint source = new DoubleDoublePoint(0, pairs.sourceY[k], 0, 0);
            for (ReflectionTerms terms : terms(box(Stream.of(target)), box(Stream.of(source)))) {
                int count = terms.count();
                Factors here = new Factors(count), there = new Factors(count);
                terms.factoring(Role.TARGET).at(target, here);
                terms.factoring(Role.SOURCE).at(source, there);
                result.value().add(k, here.value().dot(there.value(), count));
                result.dx().add(k, here.dx().dot(there.value(), count));
                result.dy().add(k, here.dy().dot(there.value(), count));
                result.sourceDy().add(k, here.value().dot(there.dy(), count));
                if (wanted != Derivatives.FIRST) {
                    result.xx().add(k, here.dx().dot(there.dx(), count));
                    result.xy().add(k, here.dx().dot(there.dy(), count));
                    result.yx().add(k, here.dy().dot(there.dx(), count));
                    result.yy().add(k, here.dy().dot(there.dy(), count));
                }
            }
        }
    }

    private static Envelope box(Stream<DoubleDoublePoint> points) {
        Envelope box = new Envelope();
        points.forEach(point -> box.expandToInclude(point.x(), point.y()));
        return box;
    }

    public void sum(Emitter[] emitters, Targets targets, int[] chosen, FieldValues result) {
        Envelope sources = box(Stream.of(emitters).map(Emitter::position));
        Lattice lattice = targets.lattice();
        if (lattice != null) {
            Envelope all = box(IntStream.of(chosen).mapToObj(targets::point));
            ReflectedSpectrum.of(terms(all, sources), emitters).addOn(lattice, chosen, result);
            return;
        }
        // The cost of a target grows with the range of its rule, so near ones do not share that of far ones.
        IntStream.of(chosen)
                .boxed()
                .collect(Collectors.groupingBy(i -> reach(targets.point(i), sources)))
                .forEach((reach, some) -> spectrum(emitters, sources, reach)
                        .addAt(
                                targets,
                                some.stream().mapToInt(Integer::intValue).toArray(),
                                result));
    }

    private RuleRange reach(DoubleDoublePoint target, Envelope sources) {
        // Within this many radians the rule hardly shortens.
        double least = 16 / medium.wavenumber();
        double across = Math.max(target.x() - sources.getMinX(), sources.getMaxX() - target.x());
        double upright = medium.edges().size() == 2 ? 0 : medium.edges().get(0).gap(target);
        return new RuleRange(
                Math.getExponent(Math.max(across, least)) + 1, Math.getExponent(Math.max(upright, 8 * least)) + 1);
    }

    @SuppressWarnings("ReferenceEquality") // A potential passes the very same array each time.
    private synchronized ReflectedSpectrum spectrum(Emitter[] emitters, Envelope sources, RuleRange reach) {
        if (emitters != known) {
            spectra.clear();
            known = emitters;
        }
        Wall first = medium.edges().get(0);
        double end = medium.edges().size() == 2
                ? medium.edges().get(1).height()
                : first.height() + first.up() * Math.scalb(1.0, reach.upright);
        Heights open = new Heights(Math.min(first.height(), end), Math.max(first.height(), end));
        return spectra.computeIfAbsent(
                reach,
                key -> ReflectedSpectrum.of(
                        ReflectionTerms.of(
                                medium.nodes(Math.scalb(1.0, reach.across), open, heights(sources)),
                                medium.edges().size(),
                                sources.centre().x),
                        emitters));
    }
}
