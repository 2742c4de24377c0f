package org.stratawave.script.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stratawave.CurveValue;
import org.stratawave.FieldGrid;
import org.stratawave.Grid;
import org.stratawave.GuidedMode;
import org.stratawave.Shape;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.dataset.DataFormat;
import org.stratawave.script.internal.dataset.Dataset;
import org.stratawave.script.internal.dataset.Dataset.Array;
import org.stratawave.script.internal.file.Extension;
import org.stratawave.script.internal.output.BandMap;
import org.stratawave.script.internal.output.FarFieldPattern;
import org.stratawave.script.internal.output.GridValues;
import org.stratawave.script.internal.output.Loss;
import org.stratawave.script.internal.output.LossGrid;
import org.stratawave.script.internal.output.OutputRequest;
import org.stratawave.script.internal.output.PulseMap;
import org.stratawave.script.internal.output.View;
import org.stratawave.script.internal.session.RunContext;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.table.Table;
import org.stratawave.script.internal.table.TableCsv;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** The export statement. Everything is checked before anything is computed. */
public final class ExportStatement {
    private ExportStatement() {}

    /** Each {@link DataFormat}, and those that hold one kind of thing. */
    private enum ExportFormat {
        CSV,
        NPZ,
        MAT,
        SHD,
        WAV
    }

    public static void export(Session session, Options options, List<@Nullable Object> arguments) {
        OutputRequest request = new OutputRequest(session, options, arguments);
        String file = request.file != null ? request.file : session.host.name + ".csv";
        ExportFormat chosen = Extension.format(file, ExportFormat.values());
        session.requireWritable(file);
        switch (chosen) {
            case WAV -> SoundExport.write(request, file);
            case SHD -> ShadeExport.write(request, file);
            default -> numbers(request, file, DataFormat.valueOf(chosen.name()));
        }
    }

    private static void numbers(OutputRequest request, String file, DataFormat format) {
        Session session = request.session;
        Table table = request.take(Table.class);
        if (table != null) {
            request.finishWithoutField("a table");
            if (format != DataFormat.CSV) {
                throw new IllegalArgumentException("a table can be exported only as .csv");
            } else if (session.purpose == RunContext.Purpose.RUN) {
                session.write(file, stream -> stream.write(TableCsv.write(table.written())));
            }
            return;
        }
        Supplier<Dataset> work = dataset(request, request.units().length());
        if (session.purpose == RunContext.Purpose.RUN) {
            Dataset data = work.get();
            session.write(file, stream -> format.write(data, stream));
        }
    }

    private static Supplier<Dataset> dataset(OutputRequest request, String unit) {
        Options options = request.options;
        BandMap map = request.take(BandMap.class);
        if (map != null) {
            request.finishWithoutField("a map of bands");
            return () -> BandMapExport.of(map);
        }
        PulseMap pulse = request.take(PulseMap.class);
        if (pulse != null) {
            request.finishWithoutField("a pulse on a grid");
            return pulse::levels;
        }
        if (request.take(View.FAR_FIELD)) {
            FarFieldPattern pattern = new FarFieldPattern(request);
            request.finishWithoutField("a far field");
            int n = pattern.angles.length;
            return () -> new Dataset(
                    List.of(
                            Array.real("angle", n, i -> pattern.angles[i]),
                            Array.complex("F", n, pattern.values()::get)),
                    n,
                    unit);
        }
        List<GuidedMode> modes = request.takeGuidedModes();
        if (!modes.isEmpty()) {
            return ModeExport.of(modes, request, unit);
        }
        request.choosePlaneAndLoss();
        List<Shape> curves = request.curves();
        if (!curves.isEmpty()) {
            List<Integer> counts = curves.stream()
                    .map(curve -> request.sampling().count(curve.getPolyline()))
                    .toList();
            request.finish("values along a boundary");
            return () -> along(request, curves, counts, unit);
        } else if (options.has("points") || options.has("from") || options.has("to")) {
            List<Point> points = options.has("points")
                    ? Values.points(options.get("points"), "points")
                    : request.sampling().cut();
            request.finish("a list of points");
            return () -> {
                int n = points.size();
                Loss loss = request.lossPart() == null ? null : request.loss();
                List<Complex> u = loss == null ? request.valuesAt(points) : loss.ratios(request.session, points);
                return new Dataset(
                        List.of(
                                Array.real("x", n, i -> points.get(i).x()),
                                Array.real(
                                        request.secondAxis(),
                                        n,
                                        i -> points.get(i).y()),
                                loss == null
                                        ? Array.complex("u", n, u::get)
                                        : Array.real(
                                                loss.name(), n, i -> loss.part().of(u.get(i)))),
                        n,
                        unit);
            };
        }
        Grid grid = request.sampling().grid();
        request.sampling().warnIfCoarse(grid);
        request.finish("a grid");
        return () -> Dataset.onGrid(grid, request.secondAxis(), List.of(onGrid(request, grid)), unit);
    }

    private static Array onGrid(OutputRequest request, Grid grid) {
        int columns = grid.getColumns();
        GridValues derived = request.derived;
        if (derived != null) {
            IntFunction<Complex> values = i -> derived.complexAt(i % columns, i / columns);
            return derived.isReal()
                    ? Array.real("value", grid, i -> values.apply(i).re())
                    : Array.complex("u", grid, values);
        } else if (request.lossPart() != null) {
            LossGrid losses = request.lossGrid(grid);
            return Array.real(losses.loss.name(), grid, i -> losses.at(i % columns, i / columns));
        }
        FieldGrid u = request.values(grid);
        return Array.complex("u", grid, i -> u.at(i % columns, i / columns));
    }

    private static Dataset along(OutputRequest request, List<Shape> curves, List<Integer> counts, String unit) {
        List<CurveValue> values = new ArrayList<>();
        List<Integer> bodies = new ArrayList<>();
        for (int k = 0; k < curves.size(); k++) {
            values.addAll(request.field().along(curves.get(k), counts.get(k)));
            while (bodies.size() < values.size()) {
                bodies.add(k + 1);
            }
        }
        int n = values.size();
        return new Dataset(
                List.of(
                        Array.real("body", n, bodies::get),
                        Array.real("s", n, i -> values.get(i).arcLength()),
                        Array.real("x", n, i -> values.get(i).point().x()),
                        Array.real("y", n, i -> values.get(i).point().y()),
                        Array.real("nx", n, i -> values.get(i).normal().x()),
                        Array.real("ny", n, i -> values.get(i).normal().y()),
                        Array.complex("u", n, i -> values.get(i).value()),
                        Array.complex("dudn", n, i -> values.get(i).normalDerivative())),
                n,
                unit);
    }
}
