package org.stratawave.internal.kernel.wall;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.kernel.Separable;
import org.stratawave.internal.kernel.spectral.WaveFactors;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.Turns;

/**
 * Some nodes of a {@link Reflector}, as terms of (1/π)∫ reflection·cos(ξ·Δx) dξ. Wall by wall, they are the
 * wave that leaves it times exp(iξx) at every node, and then times exp(−iξx), with x from a centre.
 */
record ReflectionTerms(List<Reflector.ReflectorNode> nodes, int walls, double centre) implements Separable.Terms {
    /** Long enough for vector loops, and short enough that their series fit the cache. */
    private static final int NODES = 96;

    static List<ReflectionTerms> of(List<Reflector.ReflectorNode> all, int walls, double centre) {
        List<ReflectionTerms> terms = new ArrayList<>();
        for (int from = 0; from < all.size(); from += NODES) {
            terms.add(new ReflectionTerms(all.subList(from, Math.min(all.size(), from + NODES)), walls, centre));
        }
        return terms;
    }

    @Override
    public int count() {
        return 2 * walls * nodes.size();
    }

    @Override
    public Separable.Factoring factoring(Separable.Role role) {
        int size = nodes.size();
        List<ReflectionCoefficients> reflections =
                nodes.stream().map(Reflector.ReflectorNode::reflected).toList();
        WaveFactors across = new WaveFactors(
                reflections.stream().map(reflected -> reflected.xi).toList(), centre, role);
        List<OutgoingWave> waves = IntStream.range(0, walls)
                .mapToObj(wall -> new OutgoingWave(reflections, wall))
                .toList();
        Column[] coefficients = coefficients();
        Column value = new Column(size), slope = new Column(size);
        return (point, result) -> {
            across.moveTo(point);
            waves.forEach(wave -> wave.moveTo(point.y()));
            for (int wall = 0; wall < walls; wall++) {
                if (role == Separable.Role.TARGET) {
                    across.fill(2 * wall * size, waves.get(wall).value, waves.get(wall).slope, result);
                } else {
                    value.clear(size);
                    slope.clear(size);
                    for (int other = 0; other < walls; other++) {
                        value.addProducts(coefficients[wall * walls + other], waves.get(other).value, size);
                        slope.addProducts(coefficients[wall * walls + other], waves.get(other).slope, size);
                    }
                    across.fill(2 * wall * size, value, slope, result);
                }
            }
        };
    }

    /** With the weights, for each pair of walls. */
    private Column[] coefficients() {
        Column[] all = Column.zeros(walls * walls, nodes.size());
        for (int pair = 0; pair < all.length; pair++) {
            for (int m = 0; m < nodes.size(); m++) {
                all[pair].set(
                        m,
                        nodes.get(m)
                                .reflected()
                                .coefficient(pair / walls, pair % walls)
                                .times(nodes.get(m).weight())
                                .times(Turns.PER_RADIAN));
            }
        }
        return all;
    }
}
