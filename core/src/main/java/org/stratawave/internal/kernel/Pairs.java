package org.stratawave.internal.kernel;

import org.stratawave.internal.geometry.curve.DoubleDoublePoint;

/** Pairs of points, as a stratified medium sees them: only their difference and their heights matter. */
public final class Pairs {
    /** Pairs from all over the plane fall on hundreds of the tables' patches, and need this many for long loops. */
    public static final int MOST = 40960;

    /** The normal of a level piece is vertical only to rounding. */
    private static final double LEVEL = 1 - 1e-14;

    /** The target less the source, to full relative precision. */
    public final double[] dx;

    public final double[] dy;
    /** Each point's height, and what rounding took from it. */
    public final double[] targetY;

    public final double[] targetRest;
    public final double[] sourceY;
    public final double[] sourceRest;

    public int size;

    public Pairs(int capacity) {
        dx = new double[capacity];
        dy = new double[capacity];
        targetY = new double[capacity];
        targetRest = new double[capacity];
        sourceY = new double[capacity];
        sourceRest = new double[capacity];
    }

    /** Appends a target, and the source that lies (across, up) short of it. The lean is the y part of its normal. */
    public void add(DoubleDoublePoint target, double across, double up, double lean) {
        double y = target.y() - up, rest = target.yRest() + DoubleDoublePoint.lost(target.y(), -up, y);
        // A level piece may lie on an interface, and rounding must not take it across.
        add(
                across,
                up,
                target.y(),
                target.yRest(),
                y,
                Math.abs(lean) > LEVEL
                        ? rest + lean * (1e-15 * Math.abs(up) + DoubleDoublePoint.LEAN * Math.abs(Math.signum(up)))
                        : rest);
    }

    public void add(DoubleDoublePoint target, double across, double up, DoubleDoublePoint source) {
        add(across, up, target.y(), target.yRest(), source.y(), source.yRest());
    }

    public void add(double x, double y, double sourceX, double sourceHeight) {
        add(x - sourceX, y - sourceHeight, y, 0, sourceHeight, 0);
    }

    private void add(double across, double up, double target, double restOfTarget, double source, double restOfSource) {
        dx[size] = across;
        dy[size] = up;
        targetY[size] = target;
        targetRest[size] = restOfTarget;
        sourceY[size] = source;
        sourceRest[size++] = restOfSource;
    }

    /** Or level with the source. */
    public boolean isTargetHigher(int pair) {
        return rise(pair) >= 0;
    }

    private double rise(int pair) {
        return (targetY[pair] - sourceY[pair]) + (targetRest[pair] - sourceRest[pair]);
    }

    /** The sum of the two heights above a level, to full precision. */
    public double sumAbove(double level, int pair) {
        return ((targetY[pair] - level) + targetRest[pair]) + ((sourceY[pair] - level) + sourceRest[pair]);
    }
}
