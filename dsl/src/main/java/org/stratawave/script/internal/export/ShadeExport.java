package org.stratawave.script.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stratawave.FieldGrid;
import org.stratawave.Grid;
import org.stratawave.Problem;
import org.stratawave.script.internal.output.OutputRequest;
import org.stratawave.script.internal.session.RunContext;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.setup.Setup;
import org.stratawave.script.internal.setup.Units;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** Writes the total field on a grid as a .shd file of the Acoustics Toolbox, in its units and with its time factor. See docs/reference/files.md. */
final class ShadeExport {
    /** In words of four bytes. The toolbox's own files have no shorter records. */
    private static final int LEAST_RECORD = 41;

    private static final int TITLE = 80;

    private final OutputStream stream;
    private final ByteBuffer record;

    private ShadeExport(OutputStream stream, int words) {
        this.stream = stream;
        record = ByteBuffer.allocate(Integer.BYTES * words).order(ByteOrder.LITTLE_ENDIAN);
    }

    static void write(OutputRequest request, String file) {
        Session session = request.session;
        Units units = request.units();
        request.choosePlane();
        Problem problem = request.problem();
        Point source =
                Setup.sourcePositions(problem.getWaves()).stream().findFirst().orElse(null);
        if (units.kind() != Units.Physics.ACOUSTICS
                || source == null
                || request.derived != null
                || request.secondAxis().equals("z")
                || request.isInsertionLoss()) {
            throw new IllegalArgumentException(
                    "a .shd file holds the field of a source of sound in an upright plane: it needs acoustics or environment, and a source");
        }
        Grid grid = request.sampling().grid();
        request.sampling().warnIfCoarse(grid);
        request.finish("a .shd file, which holds a grid");
        // As its program FIELD has them: a point source is −exp(−ikr)/r, and a line source is of size 1/√(kr) far away.
        Complex factor = problem.hasPointSources()
                ? Complex.of(-4 * Math.PI / units.metres())
                : Complex.polar(Math.sqrt(8 * Math.PI), -0.75 * Math.PI);
        if (session.purpose == RunContext.Purpose.RUN) {
            FieldGrid values = request.values(grid);
            session.write(
                    file,
                    stream -> new ShadeExport(
                                    stream, Math.max(LEAST_RECORD, Math.max(2 * grid.getColumns(), grid.getRows())))
                            .write(session.host.name, units, source, values, factor));
        }
    }

    /** Ranges count from the source, and both axes ascend. */
    private void write(String title, Units units, Point source, FieldGrid values, Complex factor) throws IOException {
        Grid grid = values.getGrid();
        int[] columns = ascending(grid.getColumns(), grid::x), rows = ascending(grid.getRows(), row -> -grid.y(row));
        put(() -> record.putInt(record.capacity() / Integer.BYTES).put(text("stratawave: " + title, TITLE)));
        put(() -> record.put(text("rectilin", 10)));
        put(() -> {
            IntStream.of(1, 1, 1, 1, 1, rows.length, columns.length).forEach(record::putInt);
            record.putDouble(units.tone()).putDouble(0);
        });
        put(() -> record.putDouble(units.tone()));
        for (int k = 0; k < 3; k++) {
            // The bearing, and the source's two level coordinates.
            put(() -> record.putDouble(0));
        }
        put(() -> record.putFloat((float) (0 - source.y() * units.metres())));
        put(() -> IntStream.of(rows).forEach(row -> record.putFloat((float) (0 - grid.y(row) * units.metres()))));
        put(() -> IntStream.of(columns)
                .forEach(column -> record.putDouble((grid.x(column) - source.x()) * units.metres())));
        for (int row : rows) {
            put(() -> IntStream.of(columns)
                    .mapToObj(column -> values.at(column, row).conjugate().times(factor))
                    .map(u -> u.isFinite() ? u : Complex.ZERO)
                    .forEach(u -> record.putFloat((float) u.re()).putFloat((float) u.im())));
        }
    }

    private static int[] ascending(int count, IntToDoubleFunction value) {
        boolean reversed = value.applyAsDouble(0) > value.applyAsDouble(count - 1);
        return IntStream.range(0, count).map(k -> reversed ? count - 1 - k : k).toArray();
    }

    private static byte[] text(String text, int length) {
        return Arrays.copyOf((text + " ".repeat(length)).getBytes(StandardCharsets.US_ASCII), length);
    }

    private void put(Runnable content) throws IOException {
        Arrays.fill(record.clear().array(), (byte) 0);
        content.run();
        stream.write(record.array());
    }
}
