package org.stratawave.script.internal.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.GuidedMode;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.output.OutputRequest;
import org.stratawave.script.internal.picture.LineChart;
import org.stratawave.script.internal.picture.LineChart.Curve;
import org.stratawave.script.internal.picture.LogAxes;
import org.stratawave.script.internal.picture.SceneOverlay;
import org.stratawave.script.internal.plot.PlotStatement.PlotTask;
import org.stratawave.script.internal.setup.Units;
import org.stratawave.value.Complex;

/** Plots against height: the medium's profile, and its guided modes. */
final class MediumPlots {
    private static final int POINTS = 1200;
    /** As many as there are colours. */
    private static final int MOST_MODES = 7;

    private final OutputRequest request;
    private final Medium medium;
    private final Units units;
    private final SceneOverlay overlay;
    private final double[] heights;

    MediumPlots(OutputRequest request) {
        this.request = request;
        medium = request.session.setup.walledMedium();
        units = request.session.setup.medium().units();
        overlay = request.overlay(Problem.of(medium));
        Interval range = request.options.has("y") ? request.options.properInterval("y") : usualRange();

        // Both sides of every break, so that a jump is drawn as one.
        heights = DoubleStream.concat(
                        IntStream.rangeClosed(0, POINTS).mapToDouble(k -> range.low() + range.length() * k / POINTS),
                        medium.getBreaks().stream().flatMapToDouble(y -> DoubleStream.of(Math.nextDown(y), y)))
                .filter(y -> y >= range.low() && y <= range.high() && isShown(y))
                .sorted()
                .toArray();
    }

    /** The walls and what was given of the profile, with a margin; failing those, ten wavelengths. */
    private Interval usualRange() {
        Interval given = request.session.setup.medium().heights().range().orElse(null);
        DoubleSummaryStatistics all = Stream.of(
                        medium.getBreaks(),
                        List.of(medium.getGroundHeight(), medium.getSurfaceHeight()),
                        given == null ? List.<Double>of() : List.of(given.low(), given.high()))
                .flatMap(List::stream)
                .filter(Double::isFinite)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        double low = all.getCount() == 0 ? 0 : all.getMin(), high = all.getCount() == 0 ? 0 : all.getMax();
        double margin = high > low ? 0.1 * (high - low) : 10 * overlay.wavelength(low, high);
        return new Interval(
                medium.isSolid(low - margin) ? low - margin : Math.max(low - margin, medium.getGroundHeight()),
                medium.isSolid(high + margin) ? high + margin : Math.min(high + margin, medium.getSurfaceHeight()));
    }

    private boolean isShown(double y) {
        return (y >= medium.getGroundHeight() && y <= medium.getSurfaceHeight())
                || medium.squaredShearWavenumber(y) > 0;
    }

    /** In the terms in which it was given. */
    PlotTask profile() {
        boolean sound = units.kind() == Units.Physics.ACOUSTICS, light = units.kind() == Units.Physics.OPTICS;
        double[] values = DoubleStream.of(heights)
                .map(y -> {
                    Complex squared = new Complex(medium.squaredWavenumber(y), medium.squaredWavenumberIm(y));
                    double turns = Math.sqrt((squared.abs() + squared.re()) / 2) / (2 * Math.PI);
                    return sound ? units.tone() * units.metres() / turns : light ? turns * units.tone() : squared.re();
                })
                .toArray();
        double[] shear = DoubleStream.of(heights)
                .map(medium::squaredShearWavenumber)
                .map(squared ->
                        squared > 0 ? 2 * Math.PI * units.tone() * units.metres() / Math.sqrt(squared) : Double.NaN)
                .toArray();
        List<Curve> curves = DoubleStream.of(shear).anyMatch(Double::isFinite)
                ? List.of(new Curve("compression", values, heights), new Curve("shear", shear, heights))
                : List.of(new Curve("", values, heights));
        return chart(sound ? "sound speed (m/s)" : light ? "refractive index" : "k²", "profile", () -> curves);
    }

    PlotTask modes(List<GuidedMode> modes) {
        String title = modes.size() > MOST_MODES
                ? "the first " + MOST_MODES + " of " + modes.size() + " guided modes"
                : "guided modes";
        return chart(
                "Re f",
                title,
                () -> modes.stream()
                        .limit(MOST_MODES)
                        .map(mode -> new Curve(
                                String.format(
                                        Locale.ROOT,
                                        "ξ = %.6g",
                                        mode.getWavenumber().re()),
                                mode.shape(heights).stream()
                                        .mapToDouble(Complex::re)
                                        .toArray(),
                                heights))
                        .toList());
    }

    private PlotTask chart(String label, String title, Supplier<List<Curve>> curves) {
        Options options = request.options;
        LineChart chart = new LineChart(
                options.text("xlabel", label),
                options.text("ylabel", overlay.label(overlay.upright())),
                LogAxes.NONE,
                options.text("title", title));
        request.finishWithoutField("a plot against height");
        return PlotTask.still(() -> chart.of(curves.get(), overlay.inDepths()));
    }
}
