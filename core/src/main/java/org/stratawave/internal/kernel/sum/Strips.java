package org.stratawave.internal.kernel.sum;

import java.util.Arrays;
import org.stratawave.internal.material.Heights;

/** Ascending heights, gathered into thin level strips. */
final class Strips {
    final double[] heights;
    final int count;

    /** By strip, and one more: the place of its first height. */
    private final int[] starts;

    /** No strip is taller than the given height, or has more than so many members. */
    Strips(double[] heights, double tallest, int fullest) {
        this.heights = heights;
        int[] found = new int[heights.length + 1];
        int strips = 0;
        for (int k = 1; k <= heights.length; k++) {
            if (k == heights.length || heights[k] - heights[found[strips]] > tallest || k - found[strips] == fullest) {
                found[++strips] = k;
            }
        }
        count = strips;
        starts = Arrays.copyOf(found, strips + 1);
    }

    /** The place of a strip's first height, which is also the end of the strip below. */
    int start(int strip) {
        return starts[strip];
    }

    int size(int strip) {
        return starts[strip + 1] - starts[strip];
    }

    double bottom(int strip) {
        return heights[starts[strip]];
    }

    double top(int strip) {
        return heights[starts[strip + 1] - 1];
    }

    double middle(int strip) {
        return (bottom(strip) + top(strip)) / 2;
    }

    /** Half its height. */
    double radius(int strip) {
        return (top(strip) - bottom(strip)) / 2;
    }

    Heights extent() {
        return new Heights(heights[0], heights[heights.length - 1]);
    }

    /** How many strips end below a height. */
    int endingBelow(double y) {
        return below(y, 1);
    }

    /** How many begin below it. */
    int beginningBelow(double y) {
        return below(y, 0);
    }

    private int below(double y, int end) {
        int low = 0, high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (heights[starts[middle + end] - end] < y) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
