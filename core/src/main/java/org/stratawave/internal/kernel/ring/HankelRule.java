package org.stratawave.internal.kernel.ring;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.stratawave.internal.kernel.spectral.WavenumberPath;
import org.stratawave.internal.kernel.stratified.PathChoice;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.value.Complex;

/** The rule in ξ for what a medium adds to its {@link SphericalTerm}s, in bands that are made as they are needed. Any thread may use it. */
final class HankelRule {
    /** Each band beyond the first spans this factor. */
    private static final double BAND = 4;

    /** The trapezoid rule in the logarithm of the way along a ray has a strip of analyticity this wide, a little under π/4. */
    private static final double STRIP = 0.66;

    /** A cell of the depth equation must be some roundings thick. This is the most radians in a coordinate. */
    private static final double MOST_RADIANS = 1e13;

    /** A body that touches a solid counts as this share of the range from it. */
    private static final double LEAST_CLEARANCE = 0.01;

    /** That of the slowest wave. */
    final double wavenumber;

    final RangePanels panels;
    final PathChoice paths;

    /** How many bands there can be. */
    final int count;

    private final Heights heights;
    private final double end;
    private final double first;
    private final double step;
    private final WavenumberPath path;
    private final Map<Integer, HankelBand> bands = new ConcurrentHashMap<>();

    /**
     * @param range the greatest level distance
     * @param least no term's wavenumber is smaller
     * @param greatest nor has any a greater real part
     */
    HankelRule(PathChoice paths, Heights heights, double range, double least, double greatest) {
        this.paths = paths;
        this.heights = heights;
        wavenumber = Math.max(
                greatest,
                paths.lastBeforeRays(heights, WavenumberPath.faded(paths.digits) / clearance(paths, heights, range)));
        panels = new RangePanels(range, wavenumber, paths.accuracy);
        first = 2 / range;
        end = wavenumber + first;
        step = 2 * Math.PI * STRIP / paths.digits;
        double longest = 2 * (heights.top() - heights.bottom()) + 2 * RingGreen.IMAGE_RADIANS / wavenumber;
        path = WavenumberPath.upTo(
                end,
                wavenumber,
                paths.digits,
                paths.scales(heights, range).within(Math.min(least, 2 * Math.sqrt(least / longest))));
        count = (int) (Math.log(MOST_RADIANS / (end * (Math.abs(heights.bottom()) + Math.abs(heights.top()) + range)))
                / Math.log(BAND));
    }

    /** A solid layer has poles all the way up, which matter only as far as its reflections last on the rays. */
    private static double clearance(PathChoice paths, Heights heights, double range) {
        return paths.equation.slab.walls().stream()
                .filter(wall -> wall.backing() != null)
                .mapToDouble(wall -> Math.max(
                        LEAST_CLEARANCE * range, Math.min(wall.gap(heights.bottom()), wall.gap(heights.top()))))
                .min()
                .orElse(range / MOST_RADIANS);
    }

    HankelBand band(int number) {
        HankelBand known = bands.get(number);
        return known != null ? known : bands.computeIfAbsent(number, this::make);
    }

    /** The way along a ray is exp(u − exp(−u)) times the first scale, so its nodes crowd quickly towards the start. */
    private HankelBand make(int number) {
        int from = number == 0 ? (int) Math.floor(-Math.log(paths.digits) / step) : firstNode(number),
                to = firstNode(number + 1);
        WavenumberPath ray = new WavenumberPath(new Column(to - from), new Column(to - from));
        for (int j = from; j < to; j++) {
            double fall = Math.exp(-j * step);
            Complex way = Complex.polar(first * Math.exp(j * step - fall), Math.PI / 4);
            ray.xi().set(j - from, way.plus(end));
            ray.weights().set(j - from, way.times((1 + fall) * step * Turns.PER_RADIAN));
        }
        WavenumberPath own = number == 0 ? path : new WavenumberPath(new Column(0), new Column(0));
        return new HankelBand(own, ray, paths.equation, panels, heights, WavenumberPath.faded(paths.digits));
    }

    private int firstNode(int band) {
        return (int) Math.ceil((Math.log(end / first) + (band - 1) * Math.log(BAND)) / step) + 1;
    }
}
