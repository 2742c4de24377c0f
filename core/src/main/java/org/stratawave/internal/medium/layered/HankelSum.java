package org.stratawave.internal.medium.layered;

import java.util.Arrays;
import java.util.List;
import org.stratawave.internal.algebra.Block;
import org.stratawave.internal.medium.Heights;
import org.stratawave.internal.medium.Targets;
import org.stratawave.internal.medium.spectral.SpectralPath;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.special.Jet;
import org.stratawave.value.Complex;

/** A point source's integral on one path: at every pair of some radii and some heights, or at each radius with its own height. */
final class HankelSum {
    /** Each share of the path is summed in order, so that the result does not depend on the threads. */
    private static final int SHARES = 8;

    private final LayeredMedium medium;
    private final double source;
    private final double[] radii;
    private final double[] heights;
    private final boolean crossed;
    private final int quantities;

    /** The heights ascend. */
    HankelSum(
            LayeredMedium medium,
            double source,
            double[] radii,
            double[] heights,
            boolean crossed,
            Targets.Quantity quantity) {
        this.medium = medium;
        this.source = source;
        this.radii = radii;
        this.heights = heights;
        this.crossed = crossed;
        quantities = quantity == Targets.Quantity.GRADIENT ? 3 : 1;
    }

    /** The value, and if wanted its derivatives by radius and height. Each has a column over the radii for every height, or just one. */
    List<Block> along(List<HankelPath.Stretch> path) {
        Block[][] sums = new Block[Math.min(SHARES, path.size())][quantities];
        Parallel.forEach("evaluating the field", sums.length, share -> {
            Arrays.setAll(sums[share], k -> Block.zero(radii.length, crossed ? heights.length : 1));
            for (int k = share; k < path.size(); k += sums.length) {
                add(path.get(k), sums[share]);
            }
        });
        for (int share = 1; share < sums.length; share++) {
            for (int k = 0; k < quantities; k++) {
                for (int j = 0; j < sums[0][k].width(); j++) {
                    sums[0][k].columns()[j].addFrom(0, sums[share][k].columns()[j]);
                }
            }
        }
        return List.of(sums[0]);
    }

    /** For each node, a column of some function and one of its slope. */
    private record Factors(Block values, Block slopes) {}

    private Factors blank(int height, int nodes) {
        return new Factors(Block.zero(height, nodes), Block.zero(height, quantities > 1 ? nodes : 0));
    }

    private void add(HankelPath.Stretch stretch, Block[] sums) {
        Factors upright = upright(stretch.nodes()), radial = radial(stretch);
        add(radial.values, upright.values, sums[0]);
        if (quantities > 1) {
            add(radial.slopes, upright.values, sums[1]);
            add(radial.values, upright.slopes, sums[2]);
        }
    }

    private void add(Block radial, Block upright, Block sum) {
        if (crossed) {
            sum.addProduct(radial, upright, 0);
        }
        for (int m = 0; !crossed && m < radial.width(); m++) {
            sum.columns()[0].addProducts(radial.columns()[m], upright.columns()[m], radii.length);
        }
    }

    private Factors radial(HankelPath.Stretch stretch) {
        Factors result = blank(radii.length, stretch.nodes().size());
        for (int m = 0; m < stretch.nodes().size(); m++) {
            Complex xi = stretch.nodes().get(m).xi();
            for (int i = 0; i < radii.length; i++) {
                Jet cylinder = stretch.cylinder(xi.times(radii[i]));
                result.values.columns()[m].set(i, cylinder.value());
                if (quantities > 1) {
                    result.slopes.columns()[m].set(i, cylinder.slope().times(xi));
                }
            }
        }
        return result;
    }

    /** The transform of G at each height, times the nodes' weights. */
    private Factors upright(List<SpectralPath.Node> nodes) {
        int size = nodes.size();
        Factors result = blank(heights.length, size);
        Uprights uprights = new Uprights(
                medium,
                nodes.stream().map(SpectralPath.Node::xi).toList(),
                new Heights(source, source),
                new Heights(heights[0], heights[heights.length - 1]));
        for (int side = -1; side <= 1; side += 2) {
            Uprights.Sample there = uprights.new Reader(side).at(source, 0, new Uprights.Sample(size)),
                    here = new Uprights.Sample(size);
            Uprights.Reader reader = uprights.new Reader(-side);
            for (int i = 0; i < heights.length; i++) {
                if ((heights[i] >= source) == (side > 0) && uprights.reaches(heights[i])) {
                    reader.at(heights[i], 0, here);
                    for (int m = 0; m < size; m++) {
                        Complex factor = there.value
                                .get(m)
                                .times(nodes.get(m).weight())
                                .times(Uprights.power(there.exponents[m] + here.exponents[m]) / there.density);
                        result.values.columns()[m].set(i, here.value.get(m).times(factor));
                        if (quantities > 1) {
                            result.slopes.columns()[m].set(i, here.slope.get(m).times(factor));
                        }
                    }
                }
            }
        }
        return result;
    }
}
