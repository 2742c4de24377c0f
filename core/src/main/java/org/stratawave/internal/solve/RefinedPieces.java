package org.stratawave.internal.solve;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.ParameterSpan;
import org.stratawave.internal.topology.Piece;

/** The panels that one solve came to on the pieces where its plan did not serve. A like problem may start with them. */
public record RefinedPieces(int order, Map<Integer, List<ParameterSpan>> spans, List<Piece> pieces) {
    public static final RefinedPieces NONE = new RefinedPieces(0, Map.of(), List.of());

    static RefinedPieces between(Mesh planned, Mesh last) {
        Map<Integer, List<ParameterSpan>> before = byPiece(planned), after = byPiece(last);
        after.entrySet().removeIf(each -> each.getValue().equals(before.get(each.getKey())));
        return new RefinedPieces(last.rule.order, after, last.pieces);
    }

    private static Map<Integer, List<ParameterSpan>> byPiece(Mesh mesh) {
        return mesh.spans.stream()
                .collect(Collectors.groupingBy(ParameterSpan::piece, TreeMap::new, Collectors.toList()));
    }

    /** The plan with these panels on each piece that is the same, and has fewer. */
    Mesh applyTo(Mesh plan) {
        if (spans.isEmpty() || plan.rule.order != order || plan.pieces.size() != pieces.size()) {
            return plan;
        }
        Map<Integer, List<ParameterSpan>> all = byPiece(plan);
        all.replaceAll((number, planned) -> {
            List<ParameterSpan> own = spans.getOrDefault(number, planned);
            return own.size() > planned.size() && plan.pieces.get(number).hasEndsOf(pieces.get(number)) ? own : planned;
        });
        return new Mesh(plan.pieces, all.values().stream().flatMap(List::stream).toList(), order).with(plan.near);
    }
}
