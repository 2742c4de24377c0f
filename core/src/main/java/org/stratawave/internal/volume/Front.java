package org.stratawave.internal.volume;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.numerics.algebra.Block;
import org.stratawave.internal.numerics.algebra.PivotedLu;

/** The factors of one {@link Cell}: it eliminates the unknowns that no element outside it has, and passes on the others. */
final class Front {
    /** From so many elements on, what a front passes on is kept while there is room, for a finer mesh to start from. */
    private static final int WORTH_KEEPING = 48;

    final Cell cell;

    /** None for an element. */
    final List<Front> children;

    /** For each child, the places of what it passes on among this front's unknowns, of which those that it eliminates come first. */
    final List<int[]> places;

    /** For an element, the nodes that it passes on. Those on a soft face are not among them. */
    final int[] nodes;

    /** An element does not keep its own, which only a source in it needs. */
    final @Nullable PivotedLu factors;

    /** As in {@link Elimination}. */
    final Block multipliers;

    /** The vertices and edges that it passes on, by their keys, with how many of its elements have each. */
    private final NavigableMap<Long, Integer> passed;

    private final SoftReference<Block> kept;

    /** A front, with the matrix that it passes on. */
    record Reduced(Front front, Block rest) {}

    private Front(
            Cell cell,
            List<Front> children,
            List<int[]> places,
            int[] nodes,
            NavigableMap<Long, Integer> passed,
            Elimination step) {
        this.cell = cell;
        this.children = children;
        this.places = places;
        this.nodes = nodes;
        this.passed = passed;
        factors = children.isEmpty() ? null : step.factors();
        multipliers = step.multipliers();
        kept = new SoftReference<>(cell.count() >= WORTH_KEEPING ? step.rest() : null);
    }

    Optional<Reduced> ifKept() {
        return Optional.ofNullable(kept.get()).map(rest -> new Reduced(this, rest));
    }

    int eliminated() {
        return multipliers.width();
    }

    int passedOn() {
        return multipliers.height();
    }

    /** The step that eliminates an element's inner nodes. */
    static Elimination inside(Element element, TriangleBasis basis, int[] nodes) {
        return ElementMatrix.of(element, basis).inside(basis, nodes);
    }

    /** An edge's unknowns run from its lower vertex to its higher. */
    static Reduced of(Element element, TriangleBasis basis, Set<Long> soft) {
        NavigableMap<Long, int[]> own = new TreeMap<>();
        for (int k = 0; k < 3; k++) {
            int edge = k;
            boolean rising = element.vertices[k] < element.vertices[(k + 1) % 3];
            own.put(Element.key(element.vertices[k], element.vertices[k]), new int[] {k});
            own.put(
                    element.edgeKey(k),
                    IntStream.range(1, basis.degree)
                            .map(j -> basis.edgeNode(edge, rising ? j : basis.degree - j))
                            .toArray());
        }
        own.keySet().removeIf(soft::contains);
        int[] nodes = own.values().stream().flatMapToInt(IntStream::of).toArray();
        NavigableMap<Long, Integer> passed = new TreeMap<>();
        own.keySet().forEach(key -> passed.put(key, 1));
        Elimination step = inside(element, basis, nodes);
        return new Reduced(new Front(element, List.of(), List.of(), nodes, passed, step), step.rest());
    }

    /** The totals say how many elements of the whole mesh have each vertex and edge. */
    static Reduced of(Cell cell, List<Reduced> halves, Map<Long, Integer> totals, int degree) {
        NavigableMap<Long, Integer> passed = new TreeMap<>();
        halves.forEach(half -> half.front.passed.forEach((key, count) -> passed.merge(key, count, Integer::sum)));
        List<Long> going = passed.entrySet().stream()
                .filter(each -> each.getValue().equals(totals.get(each.getKey())))
                .map(Map.Entry::getKey)
                .toList();
        going.forEach(passed::remove);
        ToIntFunction<Long> unknowns = key -> Element.isVertex(key) ? 1 : degree - 1;
        Map<Long, Integer> starts = new HashMap<>();
        int size = 0;
        for (long key : Stream.concat(going.stream(), passed.keySet().stream()).toList()) {
            starts.put(key, size);
            size += unknowns.applyAsInt(key);
        }
        List<int[]> places = halves.stream()
                .map(half -> half.front.passed.keySet().stream()
                        .flatMapToInt(key -> IntStream.range(0, unknowns.applyAsInt(key))
                                .map(j -> j + Objects.requireNonNull(starts.get(key))))
                        .toArray())
                .toList();
        Block matrix = Block.zero(size, size);
        for (int k = 0; k < halves.size(); k++) {
            for (int j = 0; j < places.get(k).length; j++) {
                matrix.columns()[places.get(k)[j]].addAt(
                        places.get(k), halves.get(k).rest.columns()[j]);
            }
        }
        int eliminated = going.stream().mapToInt(unknowns).sum();
        Elimination step = Elimination.of(
                matrix,
                IntStream.range(0, eliminated).toArray(),
                IntStream.range(eliminated, size).toArray());
        return new Reduced(
                new Front(cell, halves.stream().map(Reduced::front).toList(), places, new int[0], passed, step),
                step.rest());
    }
}
