package org.stratawave.internal.kernel.stratified;

import java.util.stream.Stream;
import org.stratawave.internal.kernel.depth.CauchyColumns;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.local.LocalScale;
import org.stratawave.internal.kernel.local.LowMoments;
import org.stratawave.internal.kernel.spectral.WavenumberPath;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Memo;

/** The {@link LowMoments} of a medium, by a path from 0 to the split. Any thread may use it. */
final class MomentQuadrature implements LowMoments {
    /** The polynomials of a local expansion magnify the errors of its moments, so the rule has this many more digits. */
    private static final double MORE_DIGITS = 4;

    /** Each band of the rule is solved for across the whole medium, so there are no more than this. */
    private static final int MOST_BANDS = 8;

    private final PathChoice paths;

    /** By the radius. */
    private final Memo<Double, ShortRule> rules = new Memo<>();

    MomentQuadrature(PathChoice paths) {
        this.paths = paths;
    }

    @Override
    public Column[] at(double height, LocalScale scale, int count) {
        DepthEquation equation = paths.equation;
        double split = scale.split();
        ShortRule rule = rules.get(
                scale.radius(),
                radius -> new ShortRule(
                        equation,
                        0,
                        Math.max(
                                32 * radius,
                                (equation.core().top() - equation.core().bottom()) / MOST_BANDS),
                        heights -> WavenumberPath.upTo(
                                split,
                                split / LocalScale.MARGIN,
                                Math.min(36, paths.digits + MORE_DIGITS),
                                paths.scales(heights, 2 * radius))));
        ShortRule.SolvedBand band = rule.band(rule.number(height));
        int size = band.nodes().size();
        DepthSolutions.DepthReader reader = band.solutions().exactReader();
        reader.moveTo(height, 0);
        DepthSolutions.DepthSample lower = reader.read(-1), upper = reader.read(1);
        double[] powers = Vectors.times(2, CauchyColumns.powers(lower.exponents, 1, upper.exponents));
        Stream.of(lower, upper)
                .forEach(each ->
                        each.slope.scale(ComplexMath.inverse(reader.density()).div(split), size));
        Column[] moments = Column.zeros(4, count);
        Column product = new Column(size);
        for (int k = 0; k < moments.length; k++) {
            Column.multiply(
                    k / 2 == 0 ? upper.value : upper.slope, k % 2 == 0 ? lower.value : lower.slope, product, size);
            product.scale(powers, size);
            for (int n = 0; n < count; n++) {
                moments[k].set(n, product.dot(band.nodes().weights(), size));
                Column.multiply(1 / split, band.nodes().xi(), product, product, size);
                Column.multiply(1 / split, band.nodes().xi(), product, product, size);
            }
        }
        return moments;
    }
}
