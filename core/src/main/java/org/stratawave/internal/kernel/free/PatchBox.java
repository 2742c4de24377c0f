package org.stratawave.internal.kernel.free;

/** A rectangle in the coordinates of the tables: m = b − r/2, and a second one, w, in which Φ is smooth there. */
record PatchBox(Axis axis, double wLow, double wHigh, double mLow, double mHigh) {
    /** What w is. Here z = r·√max(|m|, 2) is roughly the distance in radians. */
    enum Axis {
        /** 1 − log z, for z below 1. */
        LOGARITHM,
        /** z. */
        RADIANS,
        /** p = b + r/2, far into the shadow, where Φ is nearly an Airy function of p times one of m. */
        UPPER
    }

    static double radiansPerLength(double m) {
        return Math.sqrt(Math.max(Math.abs(m), Carrier.CLEAR));
    }

    /** The m at the local coordinate y, which runs from −1 to 1. */
    double lower(double y) {
        return (mLow + mHigh) / 2 + y * (mHigh - mLow) / 2;
    }

    double distance(double x, double y) {
        double w = (wLow + wHigh) / 2 + x * (wHigh - wLow) / 2;
        return switch (axis) {
            case LOGARITHM -> Math.exp(1 - w) / radiansPerLength(lower(y));
            case RADIANS -> w / radiansPerLength(lower(y));
            case UPPER -> w - lower(y);
        };
    }

    /** The p = b + r/2 at local coordinates. */
    double upper(double x, double y) {
        return lower(y) + distance(x, y);
    }

    /** Whether a place is strictly inside. */
    boolean holds(Axis wAxis, double w, double m) {
        return wAxis == axis && w > wLow && w < wHigh && m > mLow && m < mHigh;
    }

    Carrier carrier() {
        double least = Math.min(upper(-1, -1), upper(1, -1));
        double most = Math.max(upper(-1, 1), upper(1, 1));
        return Carrier.over(mLow, mHigh, Math.min(least, most), Math.max(least, most));
    }

    GeometricSpreading spreading(int term) {
        if (carrier() != Carrier.RAYS) {
            return GeometricSpreading.NONE;
        }
        return term == 1
                ? GeometricSpreading.RETURNING
                : axis == Axis.RADIANS ? GeometricSpreading.DIRECT : GeometricSpreading.NONE;
    }

    PatchBox half(boolean alongW, boolean second) {
        double w = (wLow + wHigh) / 2, m = (mLow + mHigh) / 2;
        return alongW
                ? new PatchBox(axis, second ? w : wLow, second ? wHigh : w, mLow, mHigh)
                : new PatchBox(axis, wLow, wHigh, second ? m : mLow, second ? mHigh : m);
    }
}
