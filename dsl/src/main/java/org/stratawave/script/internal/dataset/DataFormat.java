package org.stratawave.script.internal.dataset;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.stratawave.script.internal.dataset.Dataset.Array;
import org.stratawave.value.Complex;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;

/** The formats of exported numbers. Each keeps every bit, whatever the locale. */
public enum DataFormat {
    CSV,
    NPZ,
    MAT;

    public void write(Dataset data, OutputStream stream) throws IOException {
        switch (this) {
            case CSV -> csv(data, new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            case NPZ -> npz(data, new ZipOutputStream(stream));
            case MAT -> mat(data, stream);
        }
    }

    private static void csv(Dataset data, Writer out) throws IOException {
        StringJoiner header = new StringJoiner(",", "", "\n");
        for (Array array : data.arrays()) {
            String prefix = array.name().equals("u") ? "" : array.name() + "_";
            boolean length = List.of("x", "y", "z", "s").contains(array.name())
                    && !data.unit().isEmpty();
            header.add(
                    array.complex()
                            ? prefix + "re," + prefix + "im"
                            : array.name() + (length ? "_" + data.unit() : ""));
        }
        out.write(header.toString());
        for (int row = 0; row < data.size(); row++) {
            StringJoiner line = new StringJoiner(",", "", "\n");
            for (Array array : data.arrays()) {
                Complex value = array.values().apply(array.inTable().applyAsInt(row));
                line.add(array.complex() ? value.re() + "," + value.im() : Double.toString(value.re()));
            }
            out.write(line.toString());
        }
        out.flush();
    }

    private static void npz(Dataset data, ZipOutputStream zip) throws IOException {
        zip.setLevel(Deflater.NO_COMPRESSION);
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
        for (Array array : data.arrays()) {
            startArray(
                    zip,
                    array.name(),
                    array.complex() ? "<c16" : "<f8",
                    (array.rows() == 0 ? "" : array.rows() + ", ") + array.columns() + ",");
            for (int i = 0; i < array.size(); i++) {
                Complex value = array.values().apply(i);
                buffer.putDouble(value.re());
                if (array.complex()) {
                    buffer.putDouble(value.im());
                }
                if (!buffer.hasRemaining() || i + 1 == array.size()) {
                    zip.write(buffer.array(), 0, buffer.position());
                    buffer.clear();
                }
            }
        }
        if (!data.unit().isEmpty()) {
            startArray(zip, "unit", "<U" + data.unit().length(), "");
            zip.write(data.unit().getBytes(Charset.forName("UTF-32LE")));
        }
        zip.finish();
    }

    /** The header of NumPy's format 1.0, padded so that the data start at a multiple of 64 bytes. */
    private static void startArray(ZipOutputStream zip, String name, String type, String shape) throws IOException {
        String header = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }";
        header += " ".repeat(Math.floorMod(-11 - header.length(), 64)) + "\n";
        zip.putNextEntry(new ZipEntry(name + ".npy"));
        zip.write(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0, (byte) header.length(), 0});
        zip.write(header.getBytes(StandardCharsets.US_ASCII));
    }

    private static void mat(Dataset data, OutputStream stream) throws IOException {
        try (MatFile file = Mat5.newMatFile()) {
            for (Array array : data.arrays()) {
                int rows = Math.max(1, array.rows());
                Matrix matrix = array.complex()
                        ? Mat5.newComplex(rows, array.columns())
                        : Mat5.newMatrix(rows, array.columns());
                for (int i = 0; i < array.size(); i++) {
                    Complex value = array.values().apply(i);
                    matrix.setDouble(i / array.columns(), i % array.columns(), value.re());
                    if (array.complex()) {
                        matrix.setImaginaryDouble(i / array.columns(), i % array.columns(), value.im());
                    }
                }
                file.addArray(array.name(), matrix);
            }
            if (!data.unit().isEmpty()) {
                file.addArray("unit", Mat5.newString(data.unit()));
            }
            Mat5.newWriter(Sinks.wrapNonSeeking(stream))
                    .setDeflateLevel(Deflater.NO_COMPRESSION)
                    .writeMat(file);
        }
    }
}
