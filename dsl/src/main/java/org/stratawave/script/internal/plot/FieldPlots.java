package org.stratawave.script.internal.plot;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jfree.data.Range;
import org.stratawave.FieldGrid;
import org.stratawave.Grid;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.Shape;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.output.GridValues;
import org.stratawave.script.internal.output.LossGrid;
import org.stratawave.script.internal.output.OutputRequest;
import org.stratawave.script.internal.output.PictureSampling;
import org.stratawave.script.internal.output.PlottedQuantity;
import org.stratawave.script.internal.output.View;
import org.stratawave.script.internal.picture.AxisStretch;
import org.stratawave.script.internal.picture.FieldPart;
import org.stratawave.script.internal.picture.FieldPicture;
import org.stratawave.script.internal.picture.RayOverlay;
import org.stratawave.script.internal.picture.SceneOverlay;
import org.stratawave.script.internal.picture.Viewport;
import org.stratawave.script.internal.plot.PlotStatement.PlotTask;
import org.stratawave.script.internal.setup.Setup;
import org.stratawave.value.Complex;

/** Plots of the scene and its fields over a window. */
final class FieldPlots {
    private final OutputRequest request;
    private final Options options;
    private final PlottedQuantity shown;
    private final ToDoubleFunction<Viewport> pixelSize;

    FieldPlots(OutputRequest request, ToDoubleFunction<Viewport> pixelSize) {
        this.request = request;
        this.pixelSize = pixelSize;
        options = request.options;
        shown = new PlottedQuantity(request);
    }

    PlotTask any() {
        if (request.take(View.GEOMETRY)) {
            return geometry();
        }
        request.choosePlaneAndLoss();
        List<Shape> curves = request.curves();
        return !curves.isEmpty()
                ? new LinePlots(request).along(curves)
                : options.has("from") || options.has("to") ? new LinePlots(request).cut() : field(false);
    }

    private PlotTask geometry() {
        Setup setup = request.session.setup;
        if (!setup.scatters() && setup.waves().isEmpty()) {
            throw new IllegalArgumentException("there is no obstacle and no source to draw");
        }
        Problem problem = setup.medium().isComplete() ? setup.problem() : setup.in(Medium.of(1, 0));
        SceneOverlay all = request.overlay(problem);
        boolean unplaced = !setup.medium().isComplete() && setup.waves().isEmpty();
        SceneOverlay overlay =
                unplaced ? new SceneOverlay(problem, List.of(), all.unit(), all.inDepths(), null, all.z()) : all;
        Viewport window = request.sampling().window(overlay.window(false));
        FieldPicture picture = new FieldPicture(
                overlay,
                window,
                request.sampling().stretch(window),
                RayOption.read(options, overlay),
                options.text("title", "geometry"));
        request.finishWithoutField("the geometry");
        return PlotTask.still(picture::geometry);
    }

    PlotTask field(boolean moving) {
        request.choosePlaneAndLoss();
        SceneOverlay overlay = request.overlay();
        Grid grid = request.sampling().grid();
        if (grid.getColumns() < 2 || grid.getRows() < 2) {
            throw new IllegalArgumentException(
                    "a picture needs at least two points each way: use a smaller step, or from: and to: for a line");
        }
        GridValues derived = request.derived;
        FieldPart loss = request.lossPart(),
                part =
                        loss != null
                                ? loss
                                : derived != null ? partOf(derived, moving) : moving ? FieldPart.RE : shown.part("re");
        if (loss != null && moving) {
            throw new IllegalArgumentException("a loss does not change with time, so it cannot be animated");
        }
        Complex factor = shown.factor(part, overlay);
        Interval ends = options.has("range") ? options.properInterval("range") : null;
        Range range = ends == null ? null : new Range(ends.low(), ends.high());
        RayOverlay rays = RayOption.read(options, overlay);
        String title = options.text("title", "");
        AxisStretch stretch = request.sampling().stretch(Viewport.of(grid));
        Function<String, FieldPicture> titled =
                text -> new FieldPicture(overlay, Viewport.of(grid), stretch, rays, text);
        request.finish(moving ? "an animated field" : "a picture of a field");
        if (derived != null) {
            String label = derived.isReal() ? "value" : part.label("value");
            return PlotTask.still(() -> titled.apply(title).field(grid, derived::complexAt, part, label, range));
        }
        PictureSampling resolution = request.sampling().resolution(grid, pixelSize.applyAsDouble(Viewport.of(grid)));
        boolean beats = part.oscillates() && !resolution.showsWaves();
        // A range is one of the real part, so it asks for that too.
        if (beats && !moving && !options.has("part") && range == null) {
            return PlotTask.still(() -> {
                MeanLevel level = meanLevel(grid, resolution, stretch);
                return titled.apply(shown.title(title, request.field()))
                        .field(level.grid, level::at, FieldPart.DB, "mean level of u (dB)", null);
            });
        } else if (beats) {
            request.session.warn("the picture is undersampled, and shows a false pattern: " + resolution.shortfall()
                    + "; " + resolution.remedy());
        } else if (!part.oscillates()) {
            request.sampling().warnIfCoarse(grid);
        }
        String label = shown.label(part, "u") + (beats ? ", undersampled" : "");
        if (loss != null) {
            return PlotTask.still(() -> {
                LossGrid lossGrid = request.lossGrid(grid);
                return titled.apply(shown.title(title, lossGrid.loss.field()))
                        .field(grid, lossGrid::ratio, part, label, range);
            });
        }
        return () -> {
            boolean linear = range == null && (part == FieldPart.RE || part == FieldPart.IM || part == FieldPart.ABS);
            FieldGrid values = linear ? request.valuesToDraw(grid) : request.values(grid);
            FieldPicture picture = titled.apply(shown.title(title, values.getField()));
            Range limits = moving && range == null ? FieldPicture.amplitudeRange(values) : range;
            return share -> {
                Complex turned = factor.times(Complex.polar(1, -2 * Math.PI * share));
                return picture.field(
                        grid, (column, row) -> values.at(column, row).times(turned), part, label, limits);
            };
        };
    }

    private FieldPart partOf(GridValues values, boolean moving) {
        FieldPart part = values.isReal() ? values.changesSign() ? FieldPart.RE : FieldPart.VALUE : shown.part("re");
        if (moving || part == FieldPart.LOSS) {
            throw new IllegalArgumentException("values that were computed on a grid "
                    + (moving ? "cannot be animated" : "have no transmission loss"));
        }
        return part;
    }

    private MeanLevel meanLevel(Grid grid, PictureSampling resolution, AxisStretch stretch) {
        request.session.say(resolution.shortfall() + ", so the picture shows the mean level; to see the waves, "
                + resolution.remedy());
        if (!resolution.samplesFringes()
                && !request.isComputed()
                && isOpen(request.problem().getMedium())) {
            return MeanLevel.jittered(
                    Viewport.of(grid), Math.sqrt(grid.getStep() * grid.getRowStep()), request::valuesAt);
        } else if (!resolution.samplesFringes()) {
            request.session.warn(
                    "fringes may beat with the grid, and leave false rings: use three steps to a wavelength");
        }
        return MeanLevel.of(request.values(grid), resolution.pixel(), stretch);
    }

    /** Beside walls and in layers, irregular points cost ten times as much as a grid's. */
    private static boolean isOpen(Medium medium) {
        return medium.equals(medium.withoutWalls())
                && medium.getBreaks().isEmpty()
                && (medium.isLinear() || medium.getGradient() == 0);
    }
}
