package org.stratawave.script.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.json.simple.JSONValue;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.io.geojson.GeoJsonReader;
import org.stratawave.script.internal.columns.NumberColumns;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.script.internal.file.TextFile;
import org.stratawave.value.Point;

/** Reads the polygons and closed lines of WKT and GeoJSON. One that is repeated counts once. */
final class MapFile {
    private static final Pattern WKT = Pattern.compile(
            "(?i)\\b(?:(?:(?:MULTI)?(?:POLYGON|LINESTRING)|MULTISURFACE|MULTICURVE|TRIANGLE)\\s*+(?:ZM?|M)?\\s*+\\(\\s*+\\("
                    + "|MULTI(?:SURFACE|CURVE)\\s*+(?:ZM?|M)?\\s*+\\("
                    + "|(?:LINESTRING|LINEARRING)\\s*+(?:ZM?|M)?\\s*+\\("
                    + "|(CURVEPOLYGON|CIRCULARSTRING|COMPOUNDCURVE)\\s*+(?:ZM?|M)?\\s*+\\()");

    /** Far more than any map has, and few enough for the stack. */
    private static final int DEEPEST = 100;

    private static final String NO_ARCS = "WKT with arcs is not supported: save it as DXF, or as plain polygons";

    private final SourceFile source;
    private final Map<List<Point>, Outline> outlines = new LinkedHashMap<>();
    private final List<Integer> openLines = new ArrayList<>();

    private MapFile(String text, SourceFile source) {
        this.source = source;
        if (text.chars().filter(c -> c == ',').count() > 4L * NumberColumns.MOST_ROWS) {
            throw NumberColumns.tooMany(source.name());
        }
    }

    static boolean isWkt(String text) {
        return WKT.matcher(text).find();
    }

    static boolean isGeoJson(String text) {
        return text.stripLeading().matches("(?s)[\\[\\s\u001e]{0,99}\\{\\s*+\".*") && text.contains("\"type\"");
    }

    /** The geometries may stand anywhere in the text, such as in the cells of a table. */
    static List<Outline> wkt(String text, SourceFile source) {
        MapFile file = new MapFile(text, source);
        Matcher start = WKT.matcher(text);
        for (int end = 0, line = 1, counted = 0; start.find(end); counted = start.start()) {
            line += TextFile.lineAt(text.substring(counted, start.start()), Integer.MAX_VALUE) - 1;
            if (start.group(1) != null) {
                throw source.error(line, NO_ARCS);
            }
            end = text.indexOf('(', start.start()) + 1;
            for (int depth = 1; depth > 0 && end < text.length(); end++) {
                depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
            }
            WKTReader reader = new WKTReader();
            reader.setFixStructure(true);
            try {
                file.add(reader.read(plain(text.substring(start.start(), end), line, source)), line);
            } catch (ParseException | IllegalArgumentException fault) {
                throw source.error(line, "the polygon that starts here is not valid WKT: " + fault.getMessage());
            }
        }
        return file.outlines();
    }

    /** In the types that JTS reads, and with only x and y. */
    private static String plain(String geometry, int line, SourceFile source) {
        if (geometry.matches("(?is).*(CURVEPOLYGON|CIRCULARSTRING|COMPOUNDCURVE).*")) {
            throw source.error(line, NO_ARCS);
        }
        return geometry.replace('\u00a0', ' ')
                .replace('−', '-')
                .replaceAll("(?i)\\s*+(?<=[A-Z\\s])(?:ZM?|M)\\s*+\\(", " (")
                .replaceAll("(?i)(?<=[(,])\\s*+(?:POLYGON|LINESTRING)", "")
                .replaceFirst("(?i)^MULTISURFACE", "MULTIPOLYGON")
                .replaceFirst("(?i)^MULTICURVE", "MULTILINESTRING")
                .replaceFirst("(?i)^TRIANGLE", "POLYGON")
                .replaceAll("(?<=[(,])\\s*+([^\\s(),]++\\s++[^\\s(),]++)(?:\\s++[^\\s(),]++){2}\\s*+(?=[,)])", "$1");
    }

    /** A geometry, a feature, a collection or list of them, or one of them on each line. */
    static List<Outline> geoJson(String text, SourceFile source) {
        MapFile file = new MapFile(text, source);
        List<String> lines =
                text.replace('\u001e', ' ').lines().map(String::strip).toList();
        if (lines.stream().allMatch(line -> line.isEmpty() || (line.startsWith("{") && line.endsWith("}")))) {
            for (int k = 0; k < lines.size(); k++) {
                if (!lines.get(k).isEmpty()) {
                    file.addJson(file.parse(lines.get(k), k + 1), k + 1, 0);
                }
            }
        } else {
            file.addJson(file.parse(text, 1), 0, 0);
        }
        return file.outlines();
    }

    private Object parse(String json, int firstLine) {
        try {
            // A whole number, such as a key, may be too long for the parser's own.
            return JSONValue.parseWithException(
                    json.replaceAll("(?<=[:\\[,])(\\s*+-?\\d{19,}+)(?=\\s*[,\\]}])", "$1.0"));
        } catch (org.json.simple.parser.ParseException fault) {
            throw source.error(
                    firstLine - 1 + TextFile.lineAt(json, Math.max(0, fault.getPosition())), "this is not valid JSON");
        } catch (NumberFormatException fault) {
            throw source.error(0, "a number is too long: " + fault.getMessage());
        }
    }

    /** Features are opened here, since the library fails on one that has no geometry. */
    private void addJson(Object json, int line, int depth) {
        if (depth > DEEPEST) {
            throw source.error(line, "the collections are nested too deeply");
        } else if (json instanceof List<?> list) {
            list.stream().filter(item -> item != null).forEach(item -> addJson(item, line, depth + 1));
        } else if (json instanceof Map<?, ?> map && !map.containsKey("coordinates")) {
            if ("Topology".equals(map.get("type"))) {
                throw source.error(line, "this is TopoJSON: save it as GeoJSON");
            }
            addJson(Arrays.asList(map.get("features"), map.get("geometry"), map.get("geometries")), line, depth + 1);
        } else if (json instanceof Map<?, ?> map) {
            try {
                String geometry = JSONValue.toJSONString(json);
                requirePositions(map.get("coordinates"), 0);
                add(new GeoJsonReader(new GeometryFactory()).read(geometry), line);
            } catch (ParseException | IllegalArgumentException fault) {
                Throwable cause = fault.getCause() instanceof IllegalArgumentException ? fault.getCause() : fault;
                throw source.error(
                        line,
                        "the geometry after " + outlines.size() + " outlines is not valid GeoJSON: "
                                + cause.getMessage());
            }
        }
    }

    /** The library would take a missing coordinate for zero. */
    private static void requirePositions(@Nullable Object json, int depth) {
        if (!(json instanceof List<?> list) || depth > 4) {
            throw new IllegalArgumentException("a position must be a list of two or three numbers");
        } else if (list.isEmpty() && depth > 1) {
            throw new IllegalArgumentException("a list of coordinates is empty");
        } else if (list.size() < 2 || !list.stream().allMatch(Number.class::isInstance)) {
            list.forEach(item -> requirePositions(item, depth + 1));
        }
    }

    private void add(Geometry geometry, int line) {
        if (geometry instanceof GeometryCollection) {
            for (int k = 0; k < geometry.getNumGeometries(); k++) {
                add(geometry.getGeometryN(k), line);
            }
        } else if (geometry instanceof Polygon polygon) {
            List<Outline> holes = IntStream.range(0, polygon.getNumInteriorRing())
                    .mapToObj(polygon::getInteriorRingN)
                    .filter(ring -> !ring.isEmpty())
                    .map(ring -> Outline.polygon(line, corners(ring), List.of()))
                    .toList();
            add(polygon.getExteriorRing(), line, holes);
        } else if (geometry instanceof LineString string) {
            add(string, line, List.of());
        }
    }

    private static List<Point> corners(LineString ring) {
        return Arrays.stream(ring.getCoordinates())
                .map(z -> new Point(z.x, z.y))
                .toList();
    }

    private void add(LineString ring, int line, List<Outline> holes) {
        List<Point> corners = corners(ring);
        if (!ring.isEmpty() && ring.isClosed()) {
            outlines.putIfAbsent(corners, Outline.polygon(line, corners, holes));
        } else if (!ring.isEmpty()) {
            openLines.add(line);
        }
    }

    private List<Outline> outlines() {
        if (!openLines.isEmpty() && outlines.isEmpty()) {
            throw source.error(openLines.get(0), "the line is not closed, and there is no polygon");
        } else if (!openLines.isEmpty()) {
            source.warn(openLines.get(0), "lines that are not closed were left out: " + openLines.size() + " in all");
        }
        // An island is a body of its own, unless the hole round it is filled.
        List<Outline> all = List.copyOf(outlines.values());
        if (all.stream().allMatch(outline -> outline.holes().isEmpty())
                || all.stream().anyMatch(outline -> outline.points().size() < 4)) {
            return all;
        }
        List<Outline> holes =
                all.stream().flatMap(outline -> outline.holes().stream()).toList();
        Nesting nesting = new Nesting(
                Stream.concat(all.stream(), holes.stream()).map(Outline::points).toList());
        Set<Integer> islands = IntStream.range(all.size(), all.size() + holes.size())
                .boxed()
                .flatMap(hole -> nesting.children(hole).stream())
                .collect(Collectors.toSet());
        return IntStream.range(0, all.size())
                .mapToObj(k -> islands.contains(k) ? all.get(k).asIsland() : all.get(k))
                .toList();
    }
}
