package org.stratawave.script.internal.outline;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.batik.parser.ParseException;
import org.stratawave.script.internal.file.DistinctWarnings;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.script.internal.file.TextFile;
import org.stratawave.value.Point;

/** Reads the visible shapes of an SVG file, in its user units. Its y runs down the page, so it is negated. */
final class SvgFile {
    private static final Pattern ROOT = Pattern.compile("<(\\w+:)?svg[\\s>]");
    private static final Pattern LENGTH = Pattern.compile("(.*?)(px|pt|pc|mm|cm|in)?");
    private static final Map<String, Double> USER_UNITS =
            Map.of("px", 1.0, "pt", 96.0 / 72, "pc", 16.0, "mm", 96 / 25.4, "cm", 96 / 2.54, "in", 96.0);
    private static final int DEEPEST = 200;

    /** What an element takes from those round it. */
    private record Context(AffineTransform map, SvgPaint paint, boolean visible, int depth) {}

    private final SourceFile source;
    private final Drawing drawing;
    private final Map<String, SvgElement> byId = new HashMap<>();
    private final List<Runnable> unpainted = new ArrayList<>();
    private boolean anyPainted;
    private final DistinctWarnings warnings = new DistinctWarnings();

    private SvgFile(SourceFile source) {
        this.source = source;
        drawing = new Drawing(source);
    }

    static boolean recognises(String text) {
        return text.stripLeading().startsWith("<") && ROOT.matcher(text).find();
    }

    static List<Outline> read(String text, SourceFile source, DoubleConsumer units) {
        SvgFile file = new SvgFile(source);
        List<SvgElement> elements = SvgElement.parse(text, source);
        elements.forEach(element -> file.byId.putIfAbsent("#" + element.get("id"), element));
        file.draw(elements.get(0), new Context(AffineTransform.getScaleInstance(1, -1), SvgPaint.INITIAL, true, 0));
        if (!file.anyPainted) {
            // Such a file was written for a program, and not to be looked at.
            file.unpainted.forEach(Runnable::run);
        }
        unit(elements.get(0)).ifPresent(units);
        return file.drawing.outlines();
    }

    /** A user unit in metres, if the drawing's width is a real length. */
    private static OptionalDouble unit(SvgElement root) {
        Matcher width = LENGTH.matcher(root.get("width"));
        String[] box = root.get("viewBox").split("[\\s,]+", -1);
        if (!width.matches() || width.group(2) == null || !width.group(2).matches("mm|cm|in")) {
            return OptionalDouble.empty();
        }
        Double across = TextFile.number(width.group(1), false),
                units = box.length == 4 ? TextFile.number(box[2], false) : null;
        double pixel = 0.0254 / 96;
        return OptionalDouble.of(
                across == null || units == null || !(across * units > 0)
                        ? pixel
                        : across * USER_UNITS.getOrDefault(width.group(2), 1.0) * pixel / units);
    }

    private void draw(SvgElement element, Context around) {
        drawing.count(1);
        if (element.get("display").equals("none") || !SvgPaint.isPositive(element.get("opacity"), true)) {
            return;
        }
        Context context = enter(element, around);
        switch (element.name()) {
            case "g", "a" -> element.children().forEach(child -> draw(child, context));
            case "switch" ->
                element.children().stream()
                        .filter(child -> child.get("requiredExtensions").isEmpty())
                        .limit(1)
                        .forEach(child -> draw(child, context));
            case "svg" -> drawViewport(element, context);
            case "use" -> drawCopy(element, context);
            case "path", "polygon", "polyline", "line", "rect", "circle", "ellipse" -> drawShape(element, context);
            case "text", "image" ->
                warnOnce(element, "<" + element.name() + "> was left out: only paths and shapes are read");
            default -> {}
        }
    }

    private Context enter(SvgElement element, Context around) {
        if (around.depth > DEEPEST) {
            throw source.error(element.line(), "the elements are nested too deeply, or one uses itself");
        } else if (Stream.of("transform", "scale", "rotate", "translate")
                        .anyMatch(name -> !element.get("css " + name).matches("|none"))
                || (!element.get("transform").matches("|none")
                        && !(element.get("transform-origin").matches("|0(px)?( 0(px)?)?")
                                && element.get("transform-box").matches("|view-box")))) {
            throw source.error(element.line(), "a transform given as a style is not supported: use the attribute");
        } else if (!(element.get("clip-path") + element.get("mask")).matches("(none)*")) {
            warnOnce(element, "clipping and masks are not applied: shapes are read whole");
        }
        AffineTransform map = new AffineTransform(around.map);
        try {
            map.concatenate(SvgTransform.parse(element.get("transform").replaceFirst("^none$", "")));
        } catch (ParseException | IllegalArgumentException fault) {
            throw source.error(element.line(), "the transform is not valid: " + fault.getMessage());
        }
        String visibility = element.get("visibility");
        return new Context(
                map,
                around.paint.within(element),
                visibility.matches("|inherit") ? around.visible : visibility.equals("visible"),
                around.depth + 1);
    }

    private void drawViewport(SvgElement element, Context context) {
        if (context.depth > 1) {
            if (!element.get("viewBox").isEmpty()) {
                throw source.error(element.line(), "a viewBox inside the drawing is not supported: ungroup it");
            }
            context.map.translate(length(element, "x"), length(element, "y"));
        }
        element.children().forEach(child -> draw(child, context));
    }

    private void drawCopy(SvgElement use, Context context) {
        SvgElement original = byId.get(use.get("href"));
        if (original == null || use.get("href").length() < 2) {
            throw source.error(use.line(), "'" + use.get("href") + "' is not in this file");
        }
        context.map.translate(length(use, "x"), length(use, "y"));
        if (original.name().equals("symbol")) {
            drawViewport(original, enter(original, context));
        } else {
            draw(original, context);
        }
    }

    private void drawShape(SvgElement element, Context context) {
        if (element.get("width").equals("100%") && element.get("height").equals("100%")) {
            warnOnce(element, "a rectangle that fills the page was left out");
        } else if (context.visible) {
            for (SvgPath.PathPart part : parts(element)) {
                List<Stroke> strokes = part.strokes().stream()
                        .map(stroke -> stroke.mapped(context.map))
                        .toList();
                // A fill shows a path as closed.
                Runnable adding = () -> drawing.add(element.line(), strokes, part.closed() || context.paint.isFilled());
                boolean encloses = strokes.size() > 1
                        || strokes.stream().anyMatch(stroke -> stroke.form() != Stroke.Form.STRAIGHT);
                if (context.paint.isStroked() || (context.paint.isFilled() && encloses)) {
                    anyPainted = true;
                    adding.run();
                } else {
                    drawing.count(strokes.size());
                    unpainted.add(adding);
                }
            }
        }
    }

    private List<SvgPath.PathPart> parts(SvgElement element) {
        if (element.name().matches("circle|ellipse")) {
            Point radii = element.name().equals("circle")
                    ? new Point(length(element, "r"), length(element, "r"))
                    : radii(element);
            Stroke round =
                    Stroke.ellipse(new Point(length(element, "cx"), length(element, "cy")), radii.x(), radii.y());
            return radii.x() > 0 && radii.y() > 0 ? List.of(new SvgPath.PathPart(List.of(round), true)) : List.of();
        }
        String points = element.get("points").isEmpty() ? "" : "M" + element.get("points");
        String data = switch (element.name()) {
            case "path" -> element.get("d");
            case "polygon" -> points.isEmpty() ? "" : points + "Z";
            case "polyline" -> points;
            case "line" ->
                "M" + length(element, "x1") + " " + length(element, "y1") + " " + length(element, "x2") + " "
                        + length(element, "y2");
            default -> rectangle(element);
        };
        try {
            return SvgPath.parse(data);
        } catch (ParseException | IllegalArgumentException fault) {
            throw source.error(element.line(), "the " + element.name() + " is not valid: " + fault.getMessage());
        }
    }

    /** One radius stands for both. */
    private Point radii(SvgElement element) {
        return new Point(
                length(element, element.get("rx").matches("|auto") ? "ry" : "rx"),
                length(element, element.get("ry").matches("|auto") ? "rx" : "ry"));
    }

    private String rectangle(SvgElement element) {
        double width = length(element, "width"), height = length(element, "height");
        Point radii = radii(element);
        boolean rounded = radii.x() > 0 && radii.y() > 0;
        double a = rounded ? Math.min(radii.x(), width / 2) : 0, b = rounded ? Math.min(radii.y(), height / 2) : 0;
        String arc = "a" + a + " " + b + " 0 0 1 ";
        return width > 0 && height > 0
                ? "M" + (length(element, "x") + a) + " " + length(element, "y")
                        + "h" + (width - 2 * a) + arc + a + " " + b
                        + "v" + (height - 2 * b) + arc + -a + " " + b
                        + "h" + (2 * a - width) + arc + -a + " " + -b
                        + "v" + (2 * b - height) + arc + a + " " + -b + "z"
                : "";
    }

    /** Zero if it is not given. */
    private double length(SvgElement element, String attribute) {
        String given = element.get(attribute);
        Matcher parts = LENGTH.matcher(given.matches("|auto") ? "0" : given);
        Double number = parts.matches() ? TextFile.number(parts.group(1), false) : null;
        if (number == null) {
            throw source.error(element.line(), attribute + " must be a plain length, but is '" + given + "'");
        }
        return number * (parts.group(2) == null ? 1 : USER_UNITS.getOrDefault(parts.group(2), 1.0));
    }

    private void warnOnce(SvgElement element, String warning) {
        warnings.give(warning, text -> source.warn(element.line(), text));
    }
}
