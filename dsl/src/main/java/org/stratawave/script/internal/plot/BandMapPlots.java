package org.stratawave.script.internal.plot;

import java.util.List;
import org.stratawave.Grid;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.output.BandMap;
import org.stratawave.script.internal.output.MapPlaces;
import org.stratawave.script.internal.output.OutputRequest;
import org.stratawave.script.internal.picture.DecibelClasses;
import org.stratawave.script.internal.picture.FieldPicture;
import org.stratawave.script.internal.picture.LineChart;
import org.stratawave.script.internal.picture.LogAxes;
import org.stratawave.script.internal.picture.Viewport;
import org.stratawave.script.internal.table.BandTable;

/** Plots of bands on a grid or a line. */
record BandMapPlots(OutputRequest request, BandMap map) {
    PlotStatement.PlotTask any() {
        if (map.table.size() != 1
                && !map.table.hasTotal()
                && map.table.column("status").stream().allMatch("ok"::equals)) {
            throw new IllegalArgumentException(
                    "these bands have no total, for want of a spectrum: give one, or plot one band, as in map.band(500)");
        }
        double[] values = map.shown();
        String title = request.options.text("title", map.title());
        return map.places instanceof MapPlaces.OnGrid on ? grid(on.grid(), values, title) : line(values, title);
    }

    private PlotStatement.PlotTask grid(Grid grid, double[] values, String title) {
        if (grid.getColumns() < 2 || grid.getRows() < 2) {
            throw new IllegalArgumentException(
                    "a picture needs at least two points each way: give bands from: and to: for a line");
        }
        Options options = request.options;
        DecibelClasses classes = options.has("range")
                ? between(options.interval("range"))
                : DecibelClasses.of(values, map.table.quantity() == BandTable.BandQuantity.LEVEL);
        FieldPicture picture = new FieldPicture(
                map.scene,
                Viewport.of(grid),
                request.sampling().stretch(Viewport.of(grid)),
                RayOption.read(options, map.scene),
                title);
        request.finishWithoutField("a map of bands");
        return PlotStatement.PlotTask.still(() -> picture.classes(grid, values, classes, map.table.label()));
    }

    private DecibelClasses between(Interval range) {
        if (!range.isProper() || range.length() > 500) {
            throw Values.mistake("range", "not empty, and of at most 500 dB", request.options.get("range"));
        }
        return DecibelClasses.between(range.low(), range.high(), map.table.quantity() == BandTable.BandQuantity.LEVEL);
    }

    private PlotStatement.PlotTask line(double[] values, String title) {
        LinePlots.Abscissa along = LinePlots.Abscissa.of(map.places.points(), map.scene);
        LineChart chart = new LineChart(
                request.options.text("xlabel", along.label()),
                request.options.text("ylabel", map.table.label()),
                LogAxes.NONE,
                title);
        request.finishWithoutField("bands along a line");
        return PlotStatement.PlotTask.still(() -> chart.of(List.of(new LineChart.Curve("", along.values(), values))));
    }
}
