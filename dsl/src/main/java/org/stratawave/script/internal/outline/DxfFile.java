package org.stratawave.script.internal.outline;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.script.internal.file.SourceFile;

/** Reads what the model space of an ASCII DXF file shows, in its drawing units. */
final class DxfFile {
    private static final Pattern START =
            Pattern.compile("(?:\\s*+999[ \t]*+\n.*+\n){0,99}\\s*+0[ \t]*+\n\\s*+SECTION\\b");

    /** These draw no outline, or only fill one that other entities draw. */
    private static final Set<String> NOTES = Set.of(
            "TEXT",
            "MTEXT",
            "ATTRIB",
            "ATTDEF",
            "DIMENSION",
            "ARC_DIMENSION",
            "LEADER",
            "MULTILEADER",
            "MLEADER",
            "TOLERANCE",
            "POINT",
            "XLINE",
            "RAY",
            "VIEWPORT",
            "VERTEX",
            "SEQEND");

    private static final int DEEPEST = 50;

    /** In metres, by the code of $INSUNITS. Zero is no unit. */
    private static final double[] UNITS = {
        0, 0.0254, 0.3048, 1609.344, 1e-3, 1e-2, 1, 1e3, 2.54e-8, 2.54e-5, 0.9144, 1e-10, 1e-9, 1e-6, 0.1, 10, 100
    };

    private final SourceFile source;
    private final Drawing drawing;
    private final Set<String> frozenLayers = new HashSet<>();
    private final Set<String> layersOff = new HashSet<>(Set.of("DEFPOINTS"));
    private final Set<String> warned = new HashSet<>();

    /** Each starts with its BLOCK record. */
    private final Map<String, List<DxfEntity>> blocks = new HashMap<>();

    private DxfFile(SourceFile source) {
        this.source = source;
        drawing = new Drawing(source);
    }

    static boolean recognises(String text) {
        return START.matcher(text).lookingAt();
    }

    static List<Outline> read(String text, SourceFile source, DoubleConsumer units) {
        DxfFile file = new DxfFile(source);
        List<DxfEntity> model = new ArrayList<>(), current = new ArrayList<>();
        boolean open = false;
        for (DxfEntity entity : DxfEntity.parse(text, source)) {
            switch (entity.type()) {
                case "SECTION", "ENDSEC", "ENDBLK" -> {
                    open = entity.type().equals("SECTION") && entity.name(2).equals("ENTITIES");
                    current = open ? model : new ArrayList<>();
                    unit(entity).ifPresent(units);
                }
                case "BLOCK" -> {
                    current = new ArrayList<>(List.of(entity));
                    file.blocks.put(entity.name(2), current);
                }
                case "LAYER" -> {
                    if (entity.hasFlag(1)) {
                        file.frozenLayers.add(entity.name(2));
                    } else if (entity.number(62, 0) < 0) {
                        file.layersOff.add(entity.name(2));
                    }
                }
                default -> current.add(entity);
            }
        }
        if (open) {
            throw source.error((int) text.lines().count(), "the file ends among its entities, so it was cut short");
        }
        file.draw(model, new AffineTransform(), "0", 0);
        return file.drawing.outlines();
    }

    private static OptionalDouble unit(DxfEntity section) {
        List<DxfEntity.CodedValue> groups = section.groups();
        return IntStream.range(1, groups.size())
                .filter(k -> groups.get(k - 1).value().equals("$INSUNITS"))
                .map(k -> (int) section.number(groups.get(k)))
                .filter(code -> code > 0 && code < UNITS.length)
                .mapToDouble(code -> UNITS[code])
                .findFirst();
    }

    private void draw(List<DxfEntity> entities, AffineTransform map, String ofInsert, int depth) {
        drawing.count(1 + entities.size());
        for (int k = 0; k < entities.size(); k++) {
            DxfEntity entity = entities.get(k);
            // In a block, layer 0 stands for the layer of the insert.
            String layer = entity.name(8).matches("0?") ? ofInsert : entity.name(8);
            // Switching an insert's layer off, unlike freezing it, leaves what its block has on other layers.
            boolean hidden = frozenLayers.contains(layer)
                    || (layersOff.contains(layer) && !entity.type().equals("INSERT"));
            if (hidden || entity.number(67, 0) == 1 || entity.number(60, 0) == 1 || NOTES.contains(entity.type())) {
                continue;
            }
            if (entity.type().equals("INSERT")) {
                insert(entity, inPlane(entity, map), layer, depth);
            } else {
                draw(entity, entities.subList(k + 1, entities.size()), map);
            }
        }
    }

    private void draw(DxfEntity entity, List<DxfEntity> following, AffineTransform map) {
        switch (entity.type()) {
            case "LINE" -> {
                warnUnlessLevel(entity, DoubleStream.of(entity.number(30, 0), entity.number(31, 0)));
                add(entity, List.of(Stroke.line(entity.point(10), entity.point(11))), map);
            }
            case "CIRCLE" -> {
                Stroke circle = Stroke.ellipse(entity.point(10), entity.number(40), entity.number(40));
                add(entity, List.of(circle), inPlane(entity, map));
            }
            case "ARC" -> add(entity, List.of(DxfStrokes.arc(entity)), inPlane(entity, map));
            case "ELLIPSE" -> add(entity, List.of(DxfStrokes.ellipse(entity, isFromBelow(entity))), map);
            case "LWPOLYLINE" -> add(entity, DxfStrokes.lightPolyline(entity), inPlane(entity, map));
            case "POLYLINE" -> drawPolyline(entity, following, map);
            case "SPLINE" -> {
                warnUnlessLevel(entity, Arrays.stream(entity.numbers(30)));
                add(entity, DxfStrokes.spline(entity), map);
            }
            default -> leaveOut(entity, entity.type());
        }
    }

    private void drawPolyline(DxfEntity polyline, List<DxfEntity> following, AffineTransform map) {
        List<DxfEntity> vertices = following.stream()
                .takeWhile(next -> next.type().equals("VERTEX"))
                .toList();
        if (polyline.hasFlag(16 | 64)) {
            leaveOut(polyline, "a mesh");
        } else {
            warnUnlessLevel(polyline, vertices.stream().mapToDouble(vertex -> vertex.number(30, 0)));
            add(polyline, DxfStrokes.polyline(polyline, vertices), polyline.hasFlag(8) ? map : inPlane(polyline, map));
        }
    }

    private void add(DxfEntity entity, List<Stroke> strokes, AffineTransform map) {
        drawing.add(
                entity.line(),
                strokes.stream().map(stroke -> stroke.mapped(map)).toList(),
                false);
    }

    private void leaveOut(DxfEntity entity, String what) {
        if (warned.add(what)) {
            source.warn(
                    entity.line(), what + " was left out: only lines, arcs, ellipses, polylines and splines are read");
        }
    }

    private void insert(DxfEntity insert, AffineTransform around, String layer, int depth) {
        List<DxfEntity> block = blocks.get(insert.name(2));
        if (block == null || block.get(0).hasFlag(4)) {
            throw insert.error("is of the block '" + insert.name(2) + "', which is not in this file");
        } else if (depth > DEEPEST) {
            throw insert.error("is nested too deeply, or is part of its own block");
        }
        for (int column = 0; column < Math.max(1, insert.number(70, 1)); column++) {
            for (int row = 0; row < Math.max(1, insert.number(71, 1)); row++) {
                AffineTransform map = new AffineTransform(around);
                map.translate(insert.number(10, 0), insert.number(20, 0));
                map.rotate(Math.toRadians(insert.number(50, 0)));
                map.translate(column * insert.number(44, 0), row * insert.number(45, 0));
                map.scale(insert.number(41, 1), insert.number(42, 1));
                map.translate(-block.get(0).number(10, 0), -block.get(0).number(20, 0));
                draw(block.subList(1, block.size()), map, layer, depth + 1);
            }
        }
    }

    /** A mirrored entity has its normal downwards, and its own x axis then points to the left. */
    private static AffineTransform inPlane(DxfEntity entity, AffineTransform around) {
        AffineTransform map = new AffineTransform(around);
        map.scale(isFromBelow(entity) ? -1 : 1, 1);
        return map;
    }

    private static boolean isFromBelow(DxfEntity entity) {
        // A tilt shortens lengths only by half its square, so this much is the rounding of a flat drawing.
        if (Math.hypot(entity.number(210, 0), entity.number(220, 0)) > 1e-5 * Math.abs(entity.number(230, 1))) {
            throw entity.error("does not lie in the plane of x and y: flatten the drawing");
        }
        return entity.number(230, 1) < 0;
    }

    private void warnUnlessLevel(DxfEntity entity, DoubleStream heights) {
        var range = heights.summaryStatistics();
        if (range.getMax() - range.getMin() > 1e-6 && warned.add("z")) {
            source.warn(entity.line(), "the " + entity.type() + " changes in z, and is read as seen from above");
        }
    }
}
