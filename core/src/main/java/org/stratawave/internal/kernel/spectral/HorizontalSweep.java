package org.stratawave.internal.kernel.spectral;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.Lattice;
import org.stratawave.internal.kernel.PairSum;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * The part of an integral of f(ξ)·cos(ξ·Δx)/π above some ξ₀, from many emitters along a row of a lattice. Each half of
 * the cosine follows a ray on which it decays, so one running sum to the right and one to the left serve all columns.
 * Pairs that are almost in line, for which the rays would be too long, are left to {@link #addInLine}.
 */
public final class HorizontalSweep {
    /** The rays leave the real axis at this angle, which keeps them as far from decay in x as from decay in y. */
    private static final double ANGLE = Math.PI / 4;

    private static final GaussRule RULE = GaussRule.of(20);
    private static final double GROWTH = 3.5;
    /** The rays end where they have decayed by e to this power across the gap. */
    private static final double FAINT = 36;

    /** A node of a ray, whose half of the cosine is exp(rate·|Δx|). The weight has the factor 1/2π. */
    public record RayNode(Complex xi, Complex rate, Complex weight) {}

    /** What an emitter gives at a node: the part even in Δx, and the factor of the derivative in the source's x. */
    public interface Strengths {

        Jet of(int emitter);
    }

    private final Emitter[] emitters;
    private final Lattice lattice;
    private final double step;
    private final double left;
    private final double gap;
    private final double range;

    public HorizontalSweep(Emitter[] emitters, Lattice lattice) {
        this.emitters = emitters;
        this.lattice = lattice;
        step = Math.abs(lattice.stepX());
        left = Math.min(lattice.x(0), lattice.x(lattice.columns() - 1));
        gap = Math.max(
                0.75 * step,
                1.01 * Stream.of(emitters).mapToDouble(Emitter::cutoff).max().orElse(0));
        range = Stream.of(emitters)
                        .mapToDouble(source -> Math.abs(source.position().x() - left))
                        .max()
                        .orElse(0)
                + step * lattice.columns();
    }

    /** The nodes from a real ξ₀, for a function that is analytic and bounded to the right of it. */
    public List<RayNode> nodes(double start, double tallest) {
        List<RayNode> nodes = new ArrayList<>();
        double end = FAINT / (gap * Math.sin(ANGLE));
        for (double from = 0, to = Math.min(start / 2, 8 / Math.max(range, tallest));
                from < end;
                from = to, to *= GROWTH) {
            for (int j = 0; j < RULE.order; j++) {
                for (int side = -1; side <= 1; side += 2) {
                    Complex direction = Complex.polar(1, side * ANGLE);
                    Complex xi =
                            direction.times(from + (to - from) * RULE.nodes[j]).plus(start);
                    nodes.add(new RayNode(
                            xi,
                            xi.times(new Complex(0, side)),
                            direction.times((to - from) * RULE.weights[j] * Turns.PER_RADIAN)));
                }
            }
        }
        return nodes;
    }

    /** Counted from the left: the first column that is clear of an emitter on its right, or the last on its left. */
    private int clear(int emitter, int side) {
        double place = (emitters[emitter].position().x() + side * gap - left) / step;
        return (int)
                (side > 0
                        ? Math.max(0, Math.min(lattice.columns(), Math.ceil(place)))
                        : Math.min(lattice.columns() - 1, Math.max(-1, Math.floor(place))));
    }

    private int column(int fromLeft) {
        return lattice.stepX() > 0 ? fromLeft : lattice.columns() - 1 - fromLeft;
    }

    /** Adds one node's weighted share to a row, which is interleaved, for a range of the emitters. */
    public void add(RayNode node, int firstEmitter, int endEmitter, Strengths strengths, double[] row) {
        if (firstEmitter >= endEmitter) {
            return;
        }
        int columns = lattice.columns();
        double[] rightwards = new double[2 * columns], leftwards = new double[2 * columns];
        for (int k = firstEmitter; k < endEmitter; k++) {
            Jet strength = strengths.of(k);
            for (int side = -1; side <= 1; side += 2) {
                int first = clear(k, side);
                if (first >= 0 && first < columns) {
                    DoubleDoublePoint from = emitters[k].position();
                    double distance = side * ((lattice.x(column(first)) - from.x()) - from.xRest());
                    Complex own = strength.value()
                            .minus(strength.slope().times(node.rate).times(side));
                    Vectors.add(
                            side > 0 ? rightwards : leftwards,
                            first,
                            own.times(ComplexMath.exp(node.rate.times(distance))));
                }
            }
        }
        carry(rightwards, 1, node, row);
        carry(leftwards, -1, node, row);
    }

    private void carry(double[] joining, int side, RayNode node, double[] row) {
        Complex decay = node.rate.times(step).exp();
        double re = 0, im = 0;
        for (int k = side > 0 ? 0 : lattice.columns() - 1; k >= 0 && k < lattice.columns(); k += side) {
            double next = re * decay.re() - im * decay.im() + joining[2 * k];
            im = re * decay.im() + im * decay.re() + joining[2 * k + 1];
            re = next;
            // Or it would end among the subnormal numbers, which are slow.
            if (Math.abs(re) + Math.abs(im) < 1e-200) {
                re = 0;
                im = 0;
            }
            row[2 * column(k)] += re * node.weight.re() - im * node.weight.im();
            row[2 * column(k) + 1] += re * node.weight.im() + im * node.weight.re();
        }
    }

    /** Adds the pairs that the sweeps leave out, by a kernel for the same part of the integral. */
    public void addInLine(Green kernel, Targets targets, int[] chosen, FieldValues result) {
        List<List<Integer>> byColumn = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(lattice.columns())
                .toList();
        for (int k = 0; k < emitters.length; k++) {
            for (int fromLeft = clear(k, -1) + 1; fromLeft < clear(k, 1); fromLeft++) {
                byColumn.get(column(fromLeft)).add(k);
            }
        }
        Parallel.forRanges("evaluating the field", chosen.length, lattice.columns(), (from, to) -> {
            PairSum sum = new PairSum(kernel, emitters, result);
            for (int i = from; i < to; i++) {
                for (int emitter : byColumn.get(chosen[i] % lattice.columns())) {
                    sum.add(chosen[i], targets.point(chosen[i]), emitter);
                }
            }
            sum.finish();
        });
    }
}
