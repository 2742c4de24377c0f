package org.stratawave.internal.kernel.free;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.run.Parallel;

/**
 * The commonest cells of the {@link PatchTable}, which the build fits and puts in the jar. That spares each process a
 * second or two. A row of cells is one resource, in which each has its column, its length and its bytes.
 */
public final class StoredPatches {

    private static final String FOLDER = "patches";

    /** In units where the gradient is 1, they hold the paper's examples and their pictures. */
    private static final double LOWEST = -24;

    private static final double HIGHEST = 128;
    private static final double FARTHEST = 100;
    private static final double NEAREST = 1e-10;

    /** Finer than any patch there. */
    private static final double STEP = 0.25;

    private static final double FACTOR = 1.1;

    private StoredPatches() {}

    /** By column. It is empty if the row was not stored. */
    static Map<Integer, ByteBuffer> row(int row) {
        Map<Integer, ByteBuffer> cells = new HashMap<>();
        try (InputStream in = StoredPatches.class.getResourceAsStream(FOLDER + "/" + row)) {
            ByteBuffer all = ByteBuffer.wrap(in == null ? new byte[0] : in.readAllBytes());
            while (all.hasRemaining()) {
                int column = all.getInt(), length = all.getInt();
                cells.put(column, all.slice(all.position(), length));
                all.position(all.position() + length);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("the tables in stratawave's jar cannot be read", failure);
        }
        return cells;
    }

    /** Run by the build, with the folder of the compiled classes. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0], StoredPatches.class.getPackageName().split("\\.", -1))
                .resolve(FOLDER);
        Files.createDirectories(folder);
        // First, or those of an earlier build would be read and written again.
        for (int row = 0; row < PatchTable.ROW_COUNT; row++) {
            Files.deleteIfExists(folder.resolve(Integer.toString(row)));
        }
        Parallel.forEach("", (int) ((HIGHEST - LOWEST) / STEP), k -> fitAt(LOWEST + (k + 0.5) * STEP));
        for (int row = 0; row < PatchTable.ROW_COUNT; row++) {
            Map<Integer, PatchCell> cells = PatchTable.used(row);
            if (!cells.isEmpty()) {
                Files.write(folder.resolve(Integer.toString(row)), bytes(cells));
            }
        }
    }

    private static void fitAt(double height) {
        Pairs pairs = new Pairs(Pairs.MOST);
        for (double r = NEAREST; r < FARTHEST; r = Math.min(r * FACTOR, r + STEP)) {
            pairs.add(r, height, 0, height);
        }
        new LinearMedium(0, 1).truncatedGreen().evaluate(pairs, Derivatives.FIRST, new GreenValues(pairs.size, 0));
    }

    private static byte[] bytes(Map<Integer, PatchCell> cells) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(all);
        for (Map.Entry<Integer, PatchCell> cell : cells.entrySet()) {
            ByteArrayOutputStream own = new ByteArrayOutputStream();
            cell.getValue().write(new DataOutputStream(own));
            out.writeInt(cell.getKey());
            out.writeInt(own.size());
            own.writeTo(out);
        }
        return all.toByteArray();
    }
}
