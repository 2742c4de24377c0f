package org.stratawave.script.internal.outline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.batik.util.io.StringNormalizingReader;
import org.stratawave.value.Point;

/**
 * Text for Batik's parsers. They pass on floats, which keep seven digits, so each number is kept here in full, and the
 * float is only its index.
 */
final class ExactNumbers extends StringNormalizingReader {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

    private final String text;
    private final List<Double> values = new ArrayList<>();
    private int taken;

    /** With no carriage returns, which the reader would skip. */
    ExactNumbers(String given) {
        super(given.replace('\r', ' '));
        text = given;
    }

    @Override
    public int read() throws IOException {
        taken++;
        return super.read();
    }

    /** Keeps the number whose first character the parser has just read. */
    float keep() {
        Matcher number = NUMBER.matcher(text).region(Math.min(taken - 1, text.length()), text.length());
        if (!number.lookingAt()) {
            throw new IllegalArgumentException("a number is missing at character " + taken);
        }
        values.add(Double.valueOf(number.group()));
        return values.size() - 1;
    }

    double get(float index) {
        return values.get((int) index);
    }

    Point point(float x, float y) {
        return new Point(get(x), get(y));
    }
}
