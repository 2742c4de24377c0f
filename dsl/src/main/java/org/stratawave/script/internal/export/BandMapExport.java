package org.stratawave.script.internal.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stratawave.script.internal.dataset.Dataset;
import org.stratawave.script.internal.dataset.Dataset.Array;
import org.stratawave.script.internal.output.BandMap;
import org.stratawave.script.internal.output.MapPlaces;
import org.stratawave.value.Complex;

/** A map of bands as arrays: its points, each band, and any total. */
final class BandMapExport {
    private BandMapExport() {}

    static Dataset of(BandMap map) {
        MapPlaces places = map.places;
        int size = places.size(),
                rows = places instanceof MapPlaces.OnGrid on ? on.grid().getRows() : 0,
                columns = size / Math.max(1, rows);
        List<Array> arrays = new ArrayList<>(List.of(
                Array.real("x", columns, i -> places.at(i).x()).repeated(i -> i % columns),
                rows == 0
                        ? Array.real("y", size, i -> places.at(i).y())
                        : Array.real("y", rows, i -> places.at(i * columns).y()).repeated(i -> i / columns)));
        Map<String, double[]> values = new LinkedHashMap<>();
        for (int row = 0; row < map.table.size(); row++) {
            // MATLAB takes no dot in a name.
            values.put(String.valueOf(map.table.get(row).get("band")).replace('.', '_') + "_hz", map.table.values(row));
        }
        if (map.table.hasTotal()) {
            values.put("total", map.table.totals());
        }
        String quantity = map.table.arrayName();
        values.forEach((name, all) ->
                arrays.add(new Array(quantity + "_" + name, false, rows, columns, i -> Complex.of(all[i]), i -> i)));
        return new Dataset(arrays, size, map.scene.unit());
    }
}
