package org.stratawave.internal.volume;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.PivotedLu;
import org.stratawave.internal.run.Parallel;

/** The factors of a mesh's whole matrix, by nested dissection along its tree. Any thread may use it. */
final class NestedDissection {
    /** The tree is cut into about so many parts for each thread, which are factorised side by side. */
    private static final int PARTS = 6;

    final VolumeMesh mesh;
    final TriangleBasis basis;

    private final Front root;

    /** Takes what some loads leave on the unknowns that one front eliminates. Its key tells it from every other. */
    @FunctionalInterface
    interface FrontVisitor {
        void visit(long key, PivotedLu factors, Column[] loads);
    }

    /** The fronts of a mesh that this one was refined from are used again where nothing changed. */
    NestedDissection(VolumeMesh mesh, TriangleBasis basis, @Nullable NestedDissection coarser) {
        this.mesh = mesh;
        this.basis = basis;
        root = new Factoriser(coarser).run();
    }

    private final class Factoriser {
        private final Map<Long, Integer> totals = new HashMap<>();
        private final Set<Long> soft = new HashSet<>();
        private final Map<Cell, Front> known = new HashMap<>();
        private final Map<Cell, Front.Reduced> done = new ConcurrentHashMap<>();

        Factoriser(@Nullable NestedDissection coarser) {
            for (Element element : mesh.elements) {
                for (int k = 0; k < 3; k++) {
                    int own = element.vertices[k], next = element.vertices[(k + 1) % 3];
                    totals.merge(Element.key(own, own), 1, Integer::sum);
                    totals.merge(element.edgeKey(k), 1, Integer::sum);
                    Face face = element.face(k);
                    if (face != null && face.isSoft()) {
                        soft.addAll(List.of(Element.key(own, own), Element.key(next, next), element.edgeKey(k)));
                    }
                }
            }
            if (coarser != null) {
                remember(coarser.root);
            }
        }

        private void remember(Front front) {
            if (front.ifKept().isPresent()) {
                known.put(front.cell, front);
            }
            front.children.forEach(this::remember);
        }

        Front run() {
            List<Cell> parts = new ArrayList<>();
            gather(mesh.root, mesh.root.count() / (PARTS * Parallel.threads()), parts);
            Parallel.forEach(
                    "factorising the graded region", parts.size(), k -> done.put(parts.get(k), reduce(parts.get(k))));
            return reduce(mesh.root).front();
        }

        private void gather(Cell cell, int most, List<Cell> parts) {
            if (cell instanceof Cell.CellPair pair && cell.count() > most && !known.containsKey(cell)) {
                gather(pair.first, most, parts);
                gather(pair.second, most, parts);
            } else {
                parts.add(cell);
            }
        }

        private Front.Reduced reduce(Cell cell) {
            Parallel.stopIfInterrupted();
            return Optional.ofNullable(done.remove(cell))
                    .or(() -> Optional.ofNullable(known.get(cell)).flatMap(Front::ifKept))
                    .orElseGet(() -> cell instanceof Cell.CellPair pair
                            ? Front.of(cell, List.of(reduce(pair.first), reduce(pair.second)), totals, basis.degree)
                            : Front.of((Element) cell, basis, soft));
        }
    }

    private static long key(Front front, int first) {
        return (long) first << Integer.SIZE | front.cell.count();
    }

    /** Forward substitution, which meets only the fronts above the loads. Those are by element: several alike, each on the nodes of its edges. */
    void forward(NavigableMap<Integer, Column[]> loads, FrontVisitor visitor) {
        if (!loads.isEmpty()) {
            forward(root, 0, loads, visitor);
        }
    }

    private Column[] forward(Front front, int first, NavigableMap<Integer, Column[]> loads, FrontVisitor visitor) {
        PivotedLu factors = front.factors;
        if (factors == null) {
            return Stream.of(Objects.requireNonNull(loads.get(first)))
                    .map(load -> load.pick(front.nodes))
                    .toArray(Column[]::new);
        }
        int size = front.eliminated() + front.passedOn();
        Column[] all = Column.zeros(loads.firstEntry().getValue().length, size);
        for (int k = 0, start = first;
                k < front.children.size();
                start += front.children.get(k++).cell.count()) {
            Front child = front.children.get(k);
            if (!loads.subMap(start, start + child.cell.count()).isEmpty()) {
                Column[] passed = forward(child, start, loads, visitor);
                for (int j = 0; j < all.length; j++) {
                    all[j].addAt(front.places.get(k), passed[j]);
                }
            }
        }
        Column[] own =
                Stream.of(all).map(load -> load.part(0, front.eliminated())).toArray(Column[]::new);
        Column[] passed =
                Stream.of(all).map(load -> load.part(front.eliminated(), size)).toArray(Column[]::new);
        Elimination.subtract(front.multipliers, own, passed, 0, own.length, front.passedOn());
        visitor.visit(key(front, first), factors, own);
        return passed;
    }

    /** Given the loads on the nodes of some elements: on those of the edges, or on all. It gives every element's values at its nodes. */
    Column[] solve(Map<Integer, Column> loads) {
        NavigableMap<Integer, Column[]> onEdges = new TreeMap<>();
        Map<Long, Column> particular = new HashMap<>();
        loads.forEach((element, load) -> {
            Column outer = load.part(0, basis.onEdges);
            if (load.size() > basis.onEdges) {
                Elimination step = Front.inside(
                        mesh.elements.get(element),
                        basis,
                        IntStream.range(0, basis.onEdges).toArray());
                Column[] inner = {load.part(basis.onEdges, basis.size)};
                Elimination.subtract(step.multipliers(), inner, new Column[] {outer}, 0, 1, basis.onEdges);
                step.factors().solve(inner);
                particular.put((long) element << Integer.SIZE | 1, inner[0]);
            }
            onEdges.put(element, new Column[] {outer});
        });
        forward(onEdges, (key, factors, own) -> {
            factors.solve(own);
            particular.put(key, own[0]);
        });
        Column[] values = new Column[mesh.elements.size()];
        backward(root, 0, new Column(0), particular, values);
        return values;
    }

    private void backward(Front front, int first, Column passed, Map<Long, Column> particular, Column[] values) {
        Column own = particular.getOrDefault(key(front, first), new Column(front.eliminated()));
        own.add(-1, 0, front.multipliers.dots(passed), 0, own.size());
        if (front.children.isEmpty()) {
            values[first] = new Column(basis.size);
            values[first].addAt(front.nodes, passed);
            values[first].paste(basis.onEdges, own);
            return;
        }
        Column all = Column.joined(List.of(own, passed));
        IntConsumer descend = k -> backward(
                front.children.get(k),
                first + k * front.children.get(0).cell.count(),
                all.pick(front.places.get(k)),
                particular,
                values);
        if (front.equals(root)) {
            Parallel.forEach("", 2, descend);
        } else {
            IntStream.range(0, 2).forEach(descend);
        }
    }
}
