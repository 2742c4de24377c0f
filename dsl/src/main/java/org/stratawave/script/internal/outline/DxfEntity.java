package org.stratawave.script.internal.outline;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.script.internal.file.TextFile;
import org.stratawave.value.Point;

/** A record of a DXF file: its type, and the values that follow it, each under a group code. */
record DxfEntity(int line, String type, List<CodedValue> groups, SourceFile source) {
    record CodedValue(int line, int code, String value) {}

    static List<DxfEntity> parse(String text, SourceFile source) {
        List<DxfEntity> entities = new ArrayList<>();
        Iterator<String> lines = text.stripLeading().lines().map(String::strip).iterator();
        for (int line = TextFile.lineAt(
                        text, text.length() - text.stripLeading().length());
                lines.hasNext();
                line += 2) {
            String code = lines.next();
            if (!code.matches("-?\\d{1,4}")) {
                throw source.error(line, "this is not valid DXF: expected a group code");
            } else if (!lines.hasNext()) {
                break;
            }
            CodedValue group = new CodedValue(line + 1, Integer.parseInt(code), lines.next());
            if (group.code == 0 && group.value.equals("EOF")) {
                break;
            } else if (group.code == 0) {
                entities.add(new DxfEntity(line + 1, group.value.toUpperCase(Locale.ROOT), new ArrayList<>(), source));
            } else if (!entities.isEmpty()) {
                entities.get(entities.size() - 1).groups.add(group);
            }
        }
        return entities;
    }

    /** Names in DXF are the same in either case. */
    String name(int code) {
        return groups.stream()
                .filter(group -> group.code == code)
                .map(group -> group.value.toUpperCase(Locale.ROOT))
                .findFirst()
                .orElse("");
    }

    double number(CodedValue group) {
        Double number = TextFile.number(group.value, true);
        if (number == null) {
            throw source.error(group.line, "expected a number, but found '" + group.value + "'");
        }
        return number;
    }

    double[] numbers(int code) {
        return groups.stream()
                .filter(group -> group.code == code)
                .mapToDouble(this::number)
                .toArray();
    }

    double number(int code, double otherwise) {
        double[] numbers = numbers(code);
        return numbers.length == 0 ? otherwise : numbers[0];
    }

    double number(int code) {
        if (numbers(code).length == 0) {
            throw error("has no value with the group code " + code);
        }
        return number(code, 0);
    }

    /** The y of a point has the code of its x, and ten more. */
    Point point(int code) {
        return new Point(number(code), number(code + 10));
    }

    List<Point> points(int code) {
        double[] x = numbers(code), y = numbers(code + 10);
        if (x.length != y.length) {
            throw error("has a point with a coordinate missing");
        }
        List<Point> points = new ArrayList<>();
        for (int k = 0; k < x.length; k++) {
            points.add(new Point(x[k], y[k]));
        }
        return points;
    }

    boolean hasFlag(int bits) {
        return ((int) number(70, 0) & bits) != 0;
    }

    IllegalArgumentException error(String cause) {
        return source.error(line, "the " + type + " " + cause);
    }
}
