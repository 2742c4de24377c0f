package org.stratawave.script.internal.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stratawave.script.internal.dataset.Dataset;
import org.stratawave.script.internal.dataset.Dataset.Array;
import org.stratawave.script.internal.output.BandMap;
import org.stratawave.script.internal.output.MapPlaces;

/** A map of bands as arrays: its points, each band, and any total. */
final class BandMapExport {
    private BandMapExport() {}

    static Dataset of(BandMap map) {
        Map<String, double[]> values = new LinkedHashMap<>();
        String prefix = map.table.arrayName() + "_";
        for (int row = 0; row < map.table.size(); row++) {
            // MATLAB takes no dot in a name.
            values.put(
                    prefix + String.valueOf(map.table.get(row).get("band")).replace('.', '_') + "_hz",
                    map.table.values(row));
        }
        if (map.table.hasTotal()) {
            values.put(prefix + "total", map.table.totals());
        }
        MapPlaces places = map.places;
        List<Array> arrays = new ArrayList<>();
        if (places instanceof MapPlaces.OnGrid on) {
            values.forEach((name, all) -> arrays.add(Array.real(name, on.grid(), i -> all[i])));
            return Dataset.onGrid(on.grid(), "y", arrays, map.scene.unit());
        }
        arrays.add(Array.real("x", places.size(), i -> places.at(i).x()));
        arrays.add(Array.real("y", places.size(), i -> places.at(i).y()));
        values.forEach((name, all) -> arrays.add(Array.real(name, all.length, i -> all[i])));
        return new Dataset(arrays, places.size(), map.scene.unit());
    }
}
