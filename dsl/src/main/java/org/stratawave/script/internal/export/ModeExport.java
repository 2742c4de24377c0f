package org.stratawave.script.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stratawave.Grid;
import org.stratawave.GuidedMode;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.dataset.Dataset;
import org.stratawave.script.internal.dataset.Dataset.Array;
import org.stratawave.script.internal.output.OutputRequest;
import org.stratawave.value.Complex;

/** Guided modes as data: one row for each, or with a range of heights one for each at each height. */
final class ModeExport {
    private static final int USUAL_HEIGHTS = 501;

    private ModeExport() {}

    static Supplier<Dataset> of(List<GuidedMode> modes, OutputRequest request, String unit) {
        double[] heights = heights(request.options);
        request.finishWithoutField("guided modes");
        return () -> {
            int columns = Math.max(1, heights.length);
            List<Array> arrays = new ArrayList<>();
            properties(modes).forEach(array -> arrays.add(array.repeated(i -> i / columns)));
            if (heights.length > 0) {
                List<List<Complex>> shapes =
                        modes.stream().map(mode -> mode.shape(heights)).toList();
                arrays.add(Array.real("y", columns, i -> heights[i]).repeated(i -> i % columns));
                arrays.add(new Array(
                        "f",
                        true,
                        modes.size(),
                        columns,
                        i -> shapes.get(i / columns).get(i % columns),
                        i -> i));
            }
            return new Dataset(arrays, modes.size() * columns, unit);
        };
    }

    private static double[] heights(Options options) {
        if (!options.has("y")) {
            return new double[0];
        }
        Interval range = options.interval("y");
        if (options.has("step")) {
            Grid grid = Grid.of(0, 0, range.first(), range.last(), options.number("step"));
            return IntStream.range(0, grid.getRows()).mapToDouble(grid::y).toArray();
        }
        int count = options.whole("count", 2, 1_000_000, USUAL_HEIGHTS);
        return IntStream.range(0, count)
                .mapToDouble(k -> range.first() + (range.last() - range.first()) * k / (count - 1))
                .toArray();
    }

    private static List<Array> properties(List<GuidedMode> modes) {
        int count = modes.size();
        List<Array> arrays = new ArrayList<>(List.of(
                Array.real("mode", count, k -> k + 1),
                Array.complex("wavenumber", count, k -> modes.get(k).getWavenumber()),
                Array.real("decay", count, k -> modes.get(k).getDecay()),
                Array.real("leaky", count, k -> modes.get(k).isLeaky() ? 1 : 0)));
        if (modes.stream().allMatch(GuidedMode::hasSpeeds)) {
            double[] speeds =
                    modes.stream().mapToDouble(GuidedMode::getGroupSpeed).toArray();
            arrays.add(Array.real("phase_speed", count, k -> modes.get(k).getPhaseSpeed()));
            arrays.add(Array.real("group_speed", count, k -> speeds[k]));
        }
        return arrays;
    }
}
