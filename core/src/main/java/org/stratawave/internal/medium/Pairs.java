package org.stratawave.internal.medium;

import org.stratawave.internal.geometry.Anchor;

/** Pairs of points, as a stratified medium sees them: only their difference and their height matter. */
public final class Pairs {
    /** Pairs from all over the plane fall on hundreds of the tables' patches, and need this many for long loops. */
    public static final int MOST = 20480;

    /** The target less the source, to full relative precision. */
    public final double[] dx;

    public final double[] dy;

    /** The mean of the two heights, and what rounding took from it. */
    public final double[] height;

    public final double[] heightRest;

    public int size;

    public Pairs(int capacity) {
        dx = new double[capacity];
        dy = new double[capacity];
        height = new double[capacity];
        heightRest = new double[capacity];
    }

    /** Appends a target, and the source that lies (across, up) short of it. */
    public void add(Anchor target, double across, double up) {
        add(across, up, target.y(), -up / 2, target.yRest());
    }

    public void add(double x, double y, double sourceX, double sourceY) {
        add(x - sourceX, y - sourceY, y / 2, sourceY / 2, 0);
    }

    private void add(double across, double up, double first, double second, double rest) {
        dx[size] = across;
        dy[size] = up;
        height[size] = first + second;
        heightRest[size++] = rest + Anchor.lost(first, second, first + second);
    }
}
