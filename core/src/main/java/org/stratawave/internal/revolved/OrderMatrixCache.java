package org.stratawave.internal.revolved;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stratawave.internal.mesh.ParameterSpan;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.scene.Scene;

/** Makes the matrices of each round of a solve, and keeps those of the last. */
final class OrderMatrixCache {
    /** Work that will take about so many seconds on two cores is announced. */
    private static final double LONG = 600;

    private volatile Map<OrdersKey, OrderMatrices> kept = Map.of();

    /** Like bodies on several axes have one key. */
    private record OrdersKey(Scene scene, double tolerance, List<ParameterSpan> spans, int order, double accuracy) {}

    /** Those in hand for the bodies of an axis, on any mesh. */
    Stream<OrderMatrices> known(Meridian axis, double tolerance) {
        return kept.entrySet().stream()
                .filter(each ->
                        each.getKey().scene.equals(axis.arrangement().scene()) && each.getKey().tolerance == tolerance)
                .map(Map.Entry::getValue);
    }

    /** Those in hand are used again, and the others forgotten before any new one is made. */
    List<OrderMatrices> of(List<AxisAttempt> attempts, double tolerance) {
        Function<AxisAttempt, OrdersKey> keyOf = each -> new OrdersKey(
                each.layers.axis.arrangement().scene(),
                tolerance,
                each.layers.mesh.spans,
                each.layers.mesh.rule.order,
                each.layers.domain.accuracy());
        Map<OrdersKey, AxisAttempt> wanted = attempts.stream()
                .collect(Collectors.toMap(
                        keyOf,
                        Function.identity(),
                        (one, other) -> one.orders >= other.orders ? one : other,
                        LinkedHashMap::new));
        Map<OrdersKey, OrderMatrices> found = new LinkedHashMap<>(kept);
        found.entrySet()
                .removeIf(each -> !wanted.containsKey(each.getKey())
                        || wanted.get(each.getKey()).orders > each.getValue().orders);
        kept = Map.copyOf(found);
        ToDoubleFunction<AxisAttempt> unknowns = each -> each.equations.unknowns(each.layers.mesh.pieceStarts());
        double bytes = wanted.values().stream()
                .mapToDouble(each -> OrderMatrices.bytes(unknowns.applyAsDouble(each), each.ordersToMake()))
                .sum();
        String size = attempts.stream()
                        .mapToInt(each -> each.layers.mesh.nodes().size())
                        .sum() + " nodes and "
                + attempts.stream().mapToInt(each -> each.orders).max().orElseThrow() + " azimuthal orders";
        Memory.require(bytes, "solving for " + size, "lower the frequency, or loosen the tolerance");
        Memory.holding(bytes, () -> {
            wanted.forEach((key, each) -> found.computeIfAbsent(key, any -> {
                announce(unknowns.applyAsDouble(each), each.ordersToMake(), size);
                return new OrderMatrices(each.layers.domain, each.layers.mesh, each.ordersToMake());
            }));
            return found;
        });
        kept = Map.copyOf(found);
        return attempts.stream()
                .map(keyOf)
                .map(key -> Objects.requireNonNull(found.get(key)))
                .toList();
    }

    /** The factors, and the rules round the axis, as measured. */
    private static void announce(double unknowns, int orders, String size) {
        double seconds = 1e-10 * orders * unknowns * (unknowns * unknowns + 2 * orders * (unknowns + 300));
        if (seconds > LONG) {
            Parallel.warn("solving for " + size + " will take about " + Math.round(seconds / 60)
                    + " minutes: a lower frequency or a looser tolerance is quicker");
        }
    }
}
