package org.stratawave.script.internal.outline;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.stratawave.script.internal.columns.NumberColumns;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.script.internal.file.TextFile;

/** Reads closed outlines, in whichever format a file's content shows. */
public final class OutlineReader {
    private OutlineReader() {}

    /** There is at least one. The last argument is given the file's unit of length in metres, if it has one. */
    public static List<Outline> read(byte[] bytes, String name, Consumer<String> warnings, DoubleConsumer units) {
        SourceFile source = new SourceFile(name, warnings);
        if (new String(bytes, 0, Math.min(bytes.length, 32), StandardCharsets.ISO_8859_1)
                .matches("(?s)AC10\\d\\d\0.*|AutoCAD Binary.*")) {
            throw source.error(0, "this is a binary drawing: save it as ASCII DXF");
        }
        // Only titles and labels can depend on the encoding, so a guess needs no warning.
        String text = TextFile.decode(bytes, name);
        List<Outline> outlines;
        if (SvgFile.recognises(text)) {
            outlines = SvgFile.read(text, source, units);
        } else if (DxfFile.recognises(text)) {
            outlines = DxfFile.read(text, source, units);
        } else if (MapFile.isGeoJson(text)) {
            outlines = MapFile.geoJson(text, source);
        } else if (MapFile.isWkt(text)) {
            outlines = MapFile.wkt(text, source);
        } else {
            outlines = PointFile.read(text, source, units);
        }
        if (outlines.isEmpty()) {
            throw new IllegalArgumentException(name + " has no closed outline");
        } else if (outlines.stream()
                        .mapToInt(outline -> outline.points().size())
                        .sum()
                > NumberColumns.MOST_ROWS) {
            throw NumberColumns.tooMany(name);
        }
        return outlines;
    }
}
