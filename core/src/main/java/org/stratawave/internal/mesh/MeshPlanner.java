package org.stratawave.internal.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.topology.Piece;

/** Chooses panels before anything is solved: their order, and a {@link PiecePlan} for each piece. */
public final class MeshPlanner {
    /** The tails of series stop falling here. */
    private static final double TIGHTEST = 3e-14;

    /** More bodies than this amplify each other's errors, and one more step in the order is cheaper than another solve. */
    private static final int MANY = 150;

    /** The near rules are tested up to this. */
    private static final int HIGHEST_ORDER = 36;

    private static final int LOWEST_ORDER = 8;

    static final int MOST_ABOVE_USUAL = 8;

    /** The orders that are tried beside the usual one, on so many of the pieces. */
    private static final int[] OTHER_ORDERS = {-4, -2, 2, 4, MOST_ABOVE_USUAL};

    private static final int SAMPLED_PIECES = 40;

    /** A row's near corrections cost as much as so many plain entries, and so many more for each step in the order. */
    private static final double NEAR_ENTRIES = 400;

    private static final double NEAR_FOR_ORDER = 40;

    /** Another order must take less than this share of the usual one's time. */
    private static final double WORTHWHILE = 0.9;

    /** Above this tolerance a higher order need only take less, since it also leaves about half the error. */
    private static final double LOOSE = 2e-3;

    /** Below this tolerance the usual order is best for smooth curves. */
    private static final double HIGH_ORDER = 1e-7;

    private final PiecePlan.Resolution resolution;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<ParameterSpan> spans = new ArrayList<>();

    /** What bounds the wavenumber on a piece between two heights. */
    public interface Rate {
        double between(Piece piece, double firstHeight, double secondHeight);
    }

    /** For pieces that are added one by one, and know nothing of each other. */
    public MeshPlanner(double tolerance) {
        this(tolerance, usualOrder(tolerance), new CornerErrors(List.of(), Slab.ALL, tolerance));
    }

    private MeshPlanner(double tolerance, int order, CornerErrors corners) {
        resolution = new PiecePlan.Resolution(
                GaussRule.of(order),
                tail(Math.max(tolerance, TIGHTEST)) * Math.min(1, (double) usualOrder(tolerance) / order),
                corners);
    }

    /** What a wave's last coefficients on a panel may be. They overstate the error, and more so at low order. */
    public static double tail(double tolerance) {
        return Math.min(0.1, tolerance * Math.max(1, Math.pow(tolerance / 1e-10, 0.2)));
    }

    /** Higher orders need fewer nodes a wavelength, but more near each singularity. */
    private static int usualOrder(double tolerance) {
        return Math.min(32, 2 * (int) Math.ceil(2.99 - Math.log10(Math.max(tolerance, TIGHTEST))));
    }

    /**
     * A whole scene, in which a small body has two panels. If there is nothing else, their order is as low as will do.
     * Otherwise it is that which promises the quickest solve.
     *
     * @param waves the rate of the waves alone, without that of any fictitious field
     */
    public static Mesh plan(List<Piece> pieces, Rate rate, Rate waves, Slab slab, double tolerance, NearOrders near) {
        int usual = usualOrder(tolerance);
        int[] needs = SmallBodies.orders(pieces, waves, slab, tolerance, usual);
        int highest = IntStream.of(needs).max().orElse(usual),
                order = Math.min(usual, Math.min(usual, highest) + (needs.length > MANY ? 2 : 0));
        CornerErrors corners = new CornerErrors(pieces, slab, Math.max(tolerance, TIGHTEST));
        if (highest > usual
                && (tolerance >= HIGH_ORDER
                        || pieces.size() > SAMPLED_PIECES
                        || pieces.stream().anyMatch(piece -> piece.start().isSingular()))) {
            int[] orders = IntStream.concat(
                            IntStream.of(usual),
                            IntStream.of(OTHER_ORDERS)
                                    .map(step -> usual + step)
                                    .filter(other -> other >= LOWEST_ORDER && other <= HIGHEST_ORDER))
                    .toArray();
            double[] costs = new double[orders.length];
            Parallel.forEach(
                    "",
                    orders.length,
                    k -> costs[k] = new MeshPlanner(tolerance, orders[k], corners).cost(pieces, rate, needs)
                            * (k == 0 || (tolerance > LOOSE && orders[k] > usual) ? WORTHWHILE : 1));
            order = orders[
                    IntStream.range(0, orders.length)
                            .boxed()
                            .min(Comparator.comparingDouble(k -> costs[k]))
                            .orElseThrow()];
        }

        MeshPlanner planner = new MeshPlanner(tolerance, order, corners);
        List<List<ParameterSpan>> parts = new ArrayList<>(Collections.nCopies(pieces.size(), List.of()));
        Parallel.forEach("", pieces.size(), k -> parts.set(k, planner.spans(k, pieces.get(k), rate, needs[k])));
        return new Mesh(
                List.copyOf(pieces), parts.stream().flatMap(List::stream).toList(), order, near);
    }

    private List<ParameterSpan> spans(int number, Piece piece, Rate rate, int needed) {
        return needed <= resolution.rule().order
                ? ParameterSpan.plain(number, 0, 1).halves()
                : new PiecePlan(number, piece, (first, second) -> rate.between(piece, first, second), resolution).spans;
    }

    /** In plain entries. */
    private double cost(List<Piece> all, Rate rate, int[] needs) {
        int count = Math.min(SAMPLED_PIECES, all.size()), order = resolution.rule().order;
        double nodes = IntStream.range(0, count)
                        .map(j -> (int) ((j + 0.5) * all.size() / count))
                        .mapToDouble(k -> spans(k, all.get(k), rate, needs[k]).size())
                        .sum()
                * order
                * all.size()
                / count;
        return nodes * (nodes + NEAR_ENTRIES + NEAR_FOR_ORDER * order);
    }

    /** The rate gives the largest wavenumber between two heights. */
    public void add(Piece piece, DoubleBinaryOperator rate) {
        spans.addAll(new PiecePlan(pieces.size(), piece, rate, resolution).spans);
        pieces.add(piece);
    }

    public Mesh mesh() {
        return new Mesh(List.copyOf(pieces), spans, resolution.rule().order);
    }
}
