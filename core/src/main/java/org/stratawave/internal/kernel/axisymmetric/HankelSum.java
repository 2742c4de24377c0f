package org.stratawave.internal.kernel.axisymmetric;

import java.util.Arrays;
import java.util.List;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.layered.DepthSolutions;
import org.stratawave.internal.kernel.layered.LayeredMedium;
import org.stratawave.internal.kernel.spectral.SpectralPath;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.algebra.Block;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.run.Parallel;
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
    List<Block> along(List<HankelPath.PathStretch> path) {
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
    private record HankelFactors(Block values, Block slopes) {}

    private HankelFactors blank(int height, int nodes) {
        return new HankelFactors(Block.zero(height, nodes), Block.zero(height, quantities > 1 ? nodes : 0));
    }

    private void add(HankelPath.PathStretch stretch, Block[] sums) {
        HankelFactors upright = upright(stretch.nodes()), radial = radial(stretch);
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

    private HankelFactors radial(HankelPath.PathStretch stretch) {
        HankelFactors result = blank(radii.length, stretch.nodes().size());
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
    private HankelFactors upright(List<SpectralPath.SpectralNode> nodes) {
        int size = nodes.size();
        HankelFactors result = blank(heights.length, size);
        DepthSolutions depthSolutions = new DepthSolutions(
                medium,
                nodes.stream().map(SpectralPath.SpectralNode::xi).toList(),
                new Heights(source, source),
                new Heights(heights[0], heights[heights.length - 1]));
        for (int side = -1; side <= 1; side += 2) {
            DepthSolutions.DepthSample
                    there = depthSolutions.new Reader(side).at(source, 0, new DepthSolutions.DepthSample(size)),
                    here = new DepthSolutions.DepthSample(size);
            DepthSolutions.Reader reader = depthSolutions.new Reader(-side);
            for (int i = 0; i < heights.length; i++) {
                if ((heights[i] >= source) == (side > 0) && depthSolutions.reaches(heights[i])) {
                    reader.at(heights[i], 0, here);
                    for (int m = 0; m < size; m++) {
                        Complex factor = there.value
                                .get(m)
                                .times(nodes.get(m).weight())
                                .times(DepthSolutions.power(there.exponents[m] + here.exponents[m]) / there.density);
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
