package org.stratawave.script.internal.output;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jfree.data.Range;
import org.stratawave.FieldGrid;
import org.stratawave.Grid;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.Shape;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.output.Plotting.Drawing;
import org.stratawave.script.internal.picture.Backdrop;
import org.stratawave.script.internal.picture.FieldPicture;
import org.stratawave.script.internal.picture.Part;
import org.stratawave.script.internal.picture.RayOverlay;
import org.stratawave.script.internal.picture.Window;
import org.stratawave.script.internal.setup.Setup;
import org.stratawave.value.Complex;

/** Plots of the scene and its fields over a window. */
final class FieldPlots {
    private final Request request;
    private final Options options;
    private final Shown shown;
    private final ToDoubleFunction<Window> pixelSize;

    FieldPlots(Request request, ToDoubleFunction<Window> pixelSize) {
        this.request = request;
        this.pixelSize = pixelSize;
        options = request.options;
        shown = new Shown(request);
    }

    Drawing any() {
        if (request.take(View.GEOMETRY)) {
            return geometry();
        }
        request.chooseSection();
        List<Shape> curves = request.curves();
        return !curves.isEmpty()
                ? new LinePlots(request).along(curves)
                : options.has("from") || options.has("to") ? new LinePlots(request).cut() : field(false);
    }

    private Drawing geometry() {
        Setup setup = request.session.setup;
        if (!setup.scatters() && setup.waves().isEmpty()) {
            throw new IllegalArgumentException("there is no obstacle and no source to draw");
        }
        Problem problem = setup.medium().isComplete() ? setup.problem() : setup.in(Medium.of(1, 0));
        Backdrop all = request.backdrop(problem);
        boolean unplaced = !setup.medium().isComplete() && setup.waves().isEmpty();
        Backdrop backdrop = unplaced ? new Backdrop(problem, List.of(), all.unit(), all.inDepths(), null) : all;
        FieldPicture picture = new FieldPicture(
                backdrop,
                request.window(backdrop.window(false)),
                RayOption.read(options, backdrop),
                options.text("title", ""));
        request.finishWithoutField("the geometry");
        return Drawing.still(picture::geometry);
    }

    Drawing field(boolean moving) {
        request.chooseSection();
        Backdrop backdrop = request.backdrop(request.problem());
        Grid grid = request.grid();
        if (grid.getColumns() < 2 || grid.getRows() < 2) {
            throw new IllegalArgumentException(
                    "a picture needs at least two points each way: use a smaller step, or from: and to: for a line");
        }
        Part loss = request.lossPart(), part = loss != null ? loss : moving ? Part.RE : shown.part("re");
        if (loss != null && moving) {
            throw new IllegalArgumentException("a loss does not change with time, so it cannot be animated");
        }
        Complex factor = shown.factor(part, backdrop);
        Interval ends = options.has("range") ? Values.interval(options.get("range"), "range") : null;
        if (ends != null && !ends.isProper()) {
            throw Values.mistake("range", "finite and not empty", options.get("range"));
        }
        Range range = ends == null ? null : new Range(ends.low(), ends.high());
        RayOverlay rays = RayOption.read(options, backdrop);
        String title = options.text("title", "");
        request.finish(moving ? "an animated field" : "a picture of a field");
        Resolution resolution = request.resolution(grid, pixelSize.applyAsDouble(Window.of(grid)));
        boolean beats = part.oscillates() && !resolution.showsWaves();
        // A range is one of the real part, so it asks for that too.
        if (beats && !moving && !options.has("part") && range == null) {
            return Drawing.still(() -> {
                MeanLevel level = meanLevel(grid, resolution);
                return new FieldPicture(backdrop, Window.of(grid), rays, shown.title(title, request.field()))
                        .field(level.grid, level::at, Part.DB, "mean level of u (dB)", null);
            });
        } else if (beats) {
            request.session.warn("the picture is undersampled, and shows a false pattern: " + resolution.shortfall()
                    + "; " + resolution.remedy());
        } else if (!part.oscillates()) {
            request.warnIfCoarse(grid);
        }
        String label = shown.label(part, "u") + (beats ? ", undersampled" : "");
        if (loss != null) {
            return Drawing.still(() -> {
                Levels levels = request.levels(grid);
                return new FieldPicture(backdrop, Window.of(grid), rays, shown.title(title, levels.loss.field()))
                        .field(grid, levels::ratio, part, label, range);
            });
        }
        return () -> {
            FieldGrid values = request.values(grid);
            FieldPicture picture =
                    new FieldPicture(backdrop, Window.of(grid), rays, shown.title(title, values.getField()));
            Range limits = moving && range == null ? FieldPicture.swing(values) : range;
            return share -> {
                Complex turned = factor.times(Complex.polar(1, -2 * Math.PI * share));
                return picture.field(
                        grid, (column, row) -> values.at(column, row).times(turned), part, label, limits);
            };
        };
    }

    private MeanLevel meanLevel(Grid grid, Resolution resolution) {
        request.session.say(resolution.shortfall() + ", so the picture shows the mean level; to see the waves, "
                + resolution.remedy());
        if (!resolution.samplesFringes()
                && !request.isComputed()
                && isOpen(request.problem().getMedium())) {
            return MeanLevel.scattered(Window.of(grid), grid.getStep(), request::valuesAt);
        } else if (!resolution.samplesFringes()) {
            request.session.warn(
                    "fringes may beat with the grid, and leave false rings: use three steps to a wavelength");
        }
        return MeanLevel.of(request.values(grid), resolution.pixel());
    }

    /** Beside walls and in layers, scattered points cost ten times as much as a grid's. */
    private static boolean isOpen(Medium medium) {
        return medium.equals(medium.withoutWalls())
                && medium.getBreaks().isEmpty()
                && (medium.isLinear() || medium.getGradient() == 0);
    }
}
