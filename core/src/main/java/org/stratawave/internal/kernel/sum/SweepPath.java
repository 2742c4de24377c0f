package org.stratawave.internal.kernel.sum;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;

/**
 * The path of a sweep in ξ, and its panels: down from 0 at −45°, and then level.
 *
 * @param width the greatest horizontal distance from a source to a target
 * @param heights those of all the points
 */
record SweepPath(LinearProfile medium, double width, Heights heights) {
    /** A panel's rule integrates a wave of so many radians to rounding. */
    private static final double RADIANS = 160;

    /** Times the width. A term is larger than on the real axis by e to this power at most. */
    private static final double DEPTH = 2;

    /** A singularity costs as much as a wave that turns by this many radians in the distance to it. */
    private static final double SINGULAR = 26;

    /** A returning wave that has decayed by e to this power need not be resolved. */
    private static final double FAINT = 36;

    private static final double GROWTH = 4;

    /** The trapezoid rule repays its handover on a stretch of so many radians. */
    private static final double LONG = 1000;

    /** From this argument on, Ai² is below rounding. */
    private static final double MARGIN = 10;

    double depth() {
        return DEPTH / width;
    }

    /** Up to some real part; or null if that needs more than so many panels. */
    @Nullable
    SweepRule rule(double end, double most) {
        double depth = depth(), scale = medium.airyScale();
        Complex square = new Complex(
                medium.greatest(heights) + MARGIN * scale * scale,
                medium.energy().im());
        double start = Math.max(depth, ComplexMath.sqrt(square).re());
        boolean handsOver = (end - start) * width > LONG;
        // This balances the handover's length against the distance over which it blurs the kernel.
        double blur = handsOver ? Math.sqrt(0.4 * (end - start) / width) : 1, spread = 12 / blur;
        double middle = handsOver ? start + SweepRule.HANDOVER * blur : Double.POSITIVE_INFINITY;
        List<SweepRule.RulePanel> panels = new ArrayList<>();
        for (double at = 0, next = Math.min(firstPanel(), depth);
                at < depth && panels.size() <= most;
                at = next, next = Math.min(GROWTH * at, depth)) {
            panels.add(new SweepRule.RulePanel(new Complex(at, -at), new Complex(next, -next), false));
        }
        double last = handsOver ? middle + SweepRule.HANDOVER * blur : end;
        for (double at = depth, length = depth; at < last && panels.size() <= most; at += length) {
            length = Math.min(RADIANS / width, 20 * length);
            while (length * (rate(at, at + length) + (handsOver && at + length > start ? spread : 0)) > RADIANS) {
                length *= 0.9;
            }
            panels.add(level(at, at + length, false));
        }
        double length = SweepRule.ORDER * 2 * Math.PI / (width + spread);
        for (int p = 0; handsOver && start + p * length < end && panels.size() <= most; p++) {
            panels.add(level(start + p * length, start + (p + 1) * length, true));
        }
        return panels.size() <= most ? new SweepRule(panels, middle, blur) : null;
    }

    private SweepRule.RulePanel level(double from, double to, boolean even) {
        return new SweepRule.RulePanel(new Complex(from, -depth()), new Complex(to, -depth()), even);
    }

    /** Near ξ = 0 the waves vary as exp(−ξ²·length/2k), where the length is that of the longest ray. */
    private double firstPanel() {
        double scale = medium.airyScale(), root = Math.sqrt(Math.max(0, medium.greatest(heights)));
        double first = Math.max(distance(0, 0, 0), scale);
        if (root > 0) {
            first = Math.min(first, 3 * Math.sqrt(root / (heights.top() - heights.bottom())));
        }
        return root > 0 && scale > 0 ? Math.min(first, 2 * Math.sqrt(Math.abs(medium.gradient()) / root)) : first;
    }

    /** A bound on how fast the integrand turns, in radians for each unit of ξ, on a level stretch. */
    private double rate(double from, double to) {
        double gradient = Math.abs(medium.gradient()), scale = medium.airyScale(), depth = depth();
        double least = medium.least(heights), greatest = medium.greatest(heights);
        double singular = SINGULAR / distance(from, to, depth), vertical = 0;
        if (from * from < greatest) {
            // The range of the direct ray, and that of the ray by way of the turning line.
            double slowest = Math.sqrt(Math.max(least - to * to, 0));
            vertical = slowest > 0 ? (heights.top() - heights.bottom()) * to / slowest : Double.POSITIVE_INFINITY;
            double shortest = 4 * Math.min(from * Math.sqrt(Math.max(least - from * from, 0)), to * slowest);
            if (gradient > 0 && shortest * depth < FAINT * gradient) {
                vertical = 4 * to * Math.sqrt(greatest - from * from) / gradient;
            }
        }
        if (gradient > 0) {
            // The waves are then entire, and vary no faster than Airy's function near its turning point.
            singular = Math.min(singular, 12 * (to / scale + 1) / scale);
        }
        // What turns faster than this has decayed at the path's depth.
        return width + Math.min(SINGULAR / depth, vertical + singular);
    }

    /** From a stretch at some depth to the nearest value of k. */
    private double distance(double from, double to, double depth) {
        double least = medium.least(heights), greatest = medium.greatest(heights);
        double nearest = Math.max(least, Math.min(greatest, from * from));
        Complex k = ComplexMath.sqrt(new Complex(nearest, medium.energy().im()));
        return Math.hypot(Math.max(0, Math.max(from - k.re(), k.re() - to)), Math.abs(k.im()) + depth);
    }
}
