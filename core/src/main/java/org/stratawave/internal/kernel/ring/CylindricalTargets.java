package org.stratawave.internal.kernel.ring;

/** Points by their distance from an axis, their height, and their angle round it. */
public record CylindricalTargets(double[] radii, double[] ys, double[] angles, boolean withGradient) {
    /** The parts of a field there: its value, and then its derivatives outwards, upwards and round the axis, if they are wanted. */
    public int parts() {
        return withGradient ? 4 : 1;
    }

    public int size() {
        return radii.length;
    }
}
