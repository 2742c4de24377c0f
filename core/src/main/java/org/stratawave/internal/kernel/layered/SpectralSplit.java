package org.stratawave.internal.kernel.layered;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.stratawave.internal.kernel.spectral.SpectralPath;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Stratum;
import org.stratawave.value.Complex;

/**
 * Where the integral over ξ is divided, for points whose wavenumbers are below some bound, and what is kept for them.
 * A medium that is constant at both ends has only one.
 */
public final class SpectralSplit {
    /** The amplitudes' singularities are this many times nearer 0 than the split is. */
    static final double MARGIN = 2.5;
    /** Waves above the split have fallen to rounding level after this many of their lengths. */
    static final double STRIP = 38;

    final LayeredMedium medium;
    public final double wavenumber;
    /** ξ₀. */
    public final double split;

    private final Map<Long, LayerWindow> windows = new ConcurrentHashMap<>();

    SpectralSplit(LayeredMedium medium, double wavenumber) {
        this.medium = medium;
        this.wavenumber = wavenumber;
        split = MARGIN * wavenumber;
    }

    /** Points further apart in height than this have nothing above the split. */
    double strip() {
        return STRIP / (0.9 * split);
    }

    /** The one that serves a target at a height. */
    LayerWindow window(double y) {
        double block = 2 * strip();
        long number = (long) Math.floor(y / block);
        LayerWindow known = windows.get(number);
        return known != null
                ? known
                : windows.computeIfAbsent(
                        number, key -> new LayerWindow(this, (key - 0.8) * block, (key + 1.8) * block));
    }

    /** The rule below the split, for sources and targets within some heights. */
    public List<SpectralPath.SpectralNode> path(double range, Heights heights) {
        return path(range, heights, split, 0);
    }

    /** About ∫dy/|k| between two heights, and no less. Where k² runs evenly it is at most this even through a zero. */
    private double slowness(double bottom, double top) {
        double sum = 0;
        for (Stratum part : medium.strata.between(bottom, top).all()) {
            double[] ys = part.samples().toArray();
            for (int j = 1; j < ys.length; j++) {
                Complex first = part.at(ys[j - 1]), last = part.at(ys[j]);
                sum += (ys[j] - ys[j - 1])
                        * (first.re() * last.re() > 0 ? 2 : 2.9)
                        / (Math.sqrt(Math.abs(first.re())) + Math.sqrt(Math.abs(last.re())));
            }
        }
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }

    /** The same with another end, and panels at 0 that shrink at least to a size, unless that is zero. */
    public List<SpectralPath.SpectralNode> path(double range, Heights heights, double end, double finest) {
        Heights core = medium.strata.core();
        double height =
                2 * (Math.max(core.top(), heights.top()) - Math.min(core.bottom(), heights.bottom())) + 1 / split;
        double middle = (heights.bottom() + heights.top()) / 2;
        // A steep wave's phase changes by ξ² times its slowness, and by 2k/g where the medium goes on linearly.
        double evanescent = Math.max(
                4.5 / height,
                1
                        / Math.sqrt(1 / (split * split)
                                + slowness(
                                        Math.min(core.bottom(), heights.bottom()),
                                        Math.max(core.top(), heights.top()))));
        evanescent = medium.endGradient() > 0
                ? Math.min(evanescent, Math.sqrt(medium.endGradient() / wavenumber))
                : evanescent;
        evanescent = finest > 0 ? Math.min(evanescent, finest) : evanescent;
        // Past a turning point that is not the last, a wave needs room to die away.
        double clear = wavenumber * (medium.endGradient() > 0 ? 1.3 : Math.min(1.3, 1.02 + 12 / (range * wavenumber)));
        SpectralPath.Integrand integrand = new SpectralPath.Integrand() {
            @Override
            public double[] probe(List<Complex> xi) {
                return new DepthSolutions(medium, xi, new Heights(middle, middle), new Heights(middle, middle))
                        .atSource(middle, wavenumber);
            }

            @Override
            public boolean isFaint(double xi) {
                return false;
            }
        };
        return SpectralPath.of(integrand, new SpectralPath.Scales(end, wavenumber, clear, height, evanescent), range);
    }
}
