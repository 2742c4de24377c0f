package org.stratawave.script.internal.output;

import groovy.lang.Closure;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.script.internal.picture.SceneOverlay;
import org.stratawave.script.internal.table.BandTable;
import org.stratawave.script.internal.table.Series;

/** What bands give on a grid or a line, which a script may read, plot and export. It shows their total, or its only band. */
public final class BandMap {
    /** It has a value for each point, but no column. */
    public final BandTable table;

    public final MapPlaces places;

    /** As it was when the bands were asked for. */
    public final SceneOverlay scene;

    public BandMap(BandTable table, MapPlaces places, SceneOverlay scene) {
        this.table = table;
        this.places = places;
        this.scene = scene;
    }

    public BandMap getLevel() {
        return new BandMap(table.getLevel(), places, scene);
    }

    public BandMap getTransmissionLoss() {
        return new BandMap(table.getTransmissionLoss(), places, scene);
    }

    public BandMap getInsertionLoss() {
        return new BandMap(table.getInsertionLoss(), places, scene);
    }

    public BandMap where(Closure<?> test) {
        return new BandMap(table.where(test), places, scene);
    }

    /** By its nominal frequency. */
    public BandMap band(Number nominal) {
        return new BandMap(table.only(nominal), places, scene);
    }

    /** At every point. */
    public Series getTotal() {
        return table.getTotal();
    }

    /** What it shows at every point. */
    public Series getValues() {
        return Series.of(DoubleStream.of(shown()));
    }

    public Series getX() {
        return Series.of(places.xs());
    }

    public Series getY() {
        return Series.of(places.ys());
    }

    /** How Groovy reads the columns of its bands, such as error_db. */
    public Series get(String name) {
        return table.get(name);
    }

    public double[] shown() {
        return table.size() == 1 ? table.values(0) : table.totals();
    }

    /** Of a picture. */
    public String title() {
        List<@Nullable Object> bands = table.column("band");
        return table.subject() + ", " + bands.get(0)
                + (bands.size() > 1 ? " to " + bands.get(bands.size() - 1) + " Hz" : " Hz band");
    }

    @Override
    public String toString() {
        return table.label() + " at " + places.size() + " points\n" + table.text("%.2f");
    }

    Description describe() {
        return Description.of("BandMap")
                .with("table", table)
                .with("places", places)
                .with("scene", scene.problem());
    }
}
