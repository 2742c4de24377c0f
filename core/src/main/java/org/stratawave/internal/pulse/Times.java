package org.stratawave.internal.pulse;

/** Equal steps from one time to another, which is included if a step lands on it. A step of zero is still to be chosen. */
public record Times(double first, double last, double step) {
    public int count() {
        return step == 0 ? 0 : (int) Math.min(Integer.MAX_VALUE, (last - first) / step + 1 + 1e-6);
    }

    /** With a round step that shows waves of some frequency smoothly, unless it has one. */
    public Times showing(double frequency) {
        double most = Math.min(0.125 / frequency, (last - first) / 100),
                power = Math.pow(10, -Math.floor(Math.log10(most)));
        return step > 0 ? this : new Times(first, last, (most * power >= 5 ? 5 : most * power >= 2 ? 2 : 1) / power);
    }
}
