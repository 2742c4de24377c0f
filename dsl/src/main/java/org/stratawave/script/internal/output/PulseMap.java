package org.stratawave.script.internal.output;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.Grid;
import org.stratawave.Traces;
import org.stratawave.internal.description.Description;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.dataset.Dataset;
import org.stratawave.script.internal.picture.SceneOverlay;
import org.stratawave.script.internal.table.Series;
import org.stratawave.script.internal.table.Table;

/** A pulse on a grid, which a script may read, animate and export. Its lists run row by row, and are NaN where there is no field. */
public final class PulseMap {
    public final Traces traces;
    public final MapPlaces.OnGrid places;

    /** As it was when the pulse was asked for. */
    public final SceneOverlay scene;

    public PulseMap(Traces traces, MapPlaces.OnGrid places, SceneOverlay scene) {
        this.traces = traces;
        this.places = places;
        this.scene = scene;
    }

    public Series getX() {
        return Series.of(places.xs());
    }

    public Series getY() {
        return Series.of(places.ys());
    }

    /** The field at one time. */
    public Series at(Number time) {
        return Series.of(DoubleStream.of(traces.snapshot(time.doubleValue())));
    }

    public Series getPeakLevel() {
        return Series.of(DoubleStream.of(traces.getPeaks()).map(peak -> 20 * Math.log10(peak)));
    }

    public Series getExposureLevel() {
        return Series.of(DoubleStream.of(traces.getExposures()).map(exposure -> 10 * Math.log10(exposure)));
    }

    /** What a file holds of it. */
    public Dataset levels() {
        Grid grid = places.grid();
        double[] peaks = Values.numbers(getPeakLevel(), ""), exposures = Values.numbers(getExposureLevel(), "");
        return Dataset.onGrid(
                grid,
                "y",
                List.of(
                        Dataset.Array.real("peak_db", grid, i -> peaks[i]),
                        Dataset.Array.real("exposure_db", grid, i -> exposures[i])),
                scene.unit());
    }

    /** The same as the table of a study. */
    public Table table() {
        Series peaks = getPeakLevel(), exposures = getExposureLevel();
        List<String> columns = Stream.concat(
                        Stream.of("x", "y").map(axis -> scene.unit().isEmpty() ? axis : axis + "_" + scene.unit()),
                        Stream.of("peak_db", "exposure_db"))
                .toList();
        return new Table(
                columns,
                List.of(),
                IntStream.range(0, places.size())
                        .mapToObj(i -> Map.of(
                                columns.get(0),
                                places.at(i).x(),
                                columns.get(1),
                                places.at(i).y(),
                                columns.get(2),
                                Objects.requireNonNull(peaks.get(i)),
                                columns.get(3),
                                Objects.requireNonNull(exposures.get(i))))
                        .toList());
    }

    @Override
    public String toString() {
        return "pulse on a " + places.grid();
    }

    Description describe() {
        return Description.of("PulseMap")
                .with("traces", traces)
                .with("places", places)
                .with("scene", scene.problem());
    }
}
