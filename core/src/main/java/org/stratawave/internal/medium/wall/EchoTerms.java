package org.stratawave.internal.medium.wall;

import java.util.ArrayList;
import java.util.List;
import org.stratawave.internal.geometry.Anchor;
import org.stratawave.internal.medium.Separable;
import org.stratawave.internal.special.ComplexMath;
import org.stratawave.internal.special.Jet;
import org.stratawave.internal.special.Turns;
import org.stratawave.value.Complex;

/**
 * Some nodes of a {@link Reflector}, as terms of (1/π)∫ echo·cos(ξ·Δx) dξ. Each node has two for each wall: the
 * wave that leaves it, times exp(iξx) and then exp(−iξx), with x from a centre.
 */
record EchoTerms(List<Reflector.Node> nodes, int walls, double centre) implements Separable.Terms {
    /** The factors of so many nodes, on a band of the matrix, fit the second-level cache. */
    private static final int NODES = 40;

    static List<EchoTerms> of(List<Reflector.Node> all, int walls, double centre) {
        List<EchoTerms> terms = new ArrayList<>();
        for (int from = 0; from < all.size(); from += NODES) {
            terms.add(new EchoTerms(all.subList(from, Math.min(all.size(), from + NODES)), walls, centre));
        }
        return terms;
    }

    @Override
    public int count() {
        return 2 * walls * nodes.size();
    }

    /** exp(iξx) at a node. */
    Complex across(int node, double x) {
        Complex xi = nodes.get(node).echo().xi;
        return ComplexMath.exp(new Complex(-xi.im() * (x - centre), xi.re() * (x - centre)));
    }

    @Override
    public void at(Anchor point, Separable.Role role, Separable.Factors result) {
        boolean source = role == Separable.Role.SOURCE;
        for (int node = 0, term = 0; node < nodes.size(); node++) {
            Echo echo = nodes.get(node).echo();
            Complex right = across(node, point.x()), left = ComplexMath.inverse(right);
            Complex slope = new Complex(-echo.xi.im(), echo.xi.re()).times(source ? -1 : 1);
            Jet first = echo.leaving(0, point.y()), last = walls == 1 ? first : echo.leaving(1, point.y());
            for (int wall = 0; wall < walls; wall++) {
                Jet upright = wall == 0 ? first : last;
                if (source) {
                    Complex weight = nodes.get(node).weight().times(Turns.PER_RADIAN);
                    upright = first.times(echo.coefficient(wall, 0).times(weight));
                    upright = walls == 1
                            ? upright
                            : upright.plus(last.times(echo.coefficient(wall, 1).times(weight)));
                }
                result.set(term++, upright.times(source ? left : right), slope);
                result.set(term++, upright.times(source ? right : left), slope.unaryMinus());
            }
        }
    }
}
