package org.stratawave.script.internal.outline;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import org.apache.batik.parser.DefaultTransformListHandler;
import org.apache.batik.parser.TransformListParser;

/** Reads an SVG transform attribute. */
final class SvgTransform extends DefaultTransformListHandler {
    private final ExactNumbers numbers;
    private final AffineTransform map = new AffineTransform();

    private SvgTransform(String list) {
        numbers = new ExactNumbers(list);
    }

    static AffineTransform parse(String list) {
        SvgTransform transform = new SvgTransform(list);
        TransformListParser parser = new TransformListParser() {
            @Override
            protected void doParse() throws IOException {
                reader = transform.numbers;
                super.doParse();
            }

            @Override
            protected float parseFloat() throws IOException {
                float index = transform.numbers.keep();
                super.parseFloat();
                return index;
            }
        };
        parser.setTransformListHandler(transform);
        parser.parse(list);
        return transform.map;
    }

    private double radians(float degrees) {
        return Math.toRadians(numbers.get(degrees));
    }

    @Override
    public void matrix(float a, float b, float c, float d, float e, float f) {
        map.concatenate(new AffineTransform(
                numbers.get(a), numbers.get(b), numbers.get(c), numbers.get(d), numbers.get(e), numbers.get(f)));
    }

    @Override
    public void rotate(float degrees) {
        map.rotate(radians(degrees));
    }

    @Override
    public void rotate(float degrees, float x, float y) {
        map.rotate(radians(degrees), numbers.get(x), numbers.get(y));
    }

    @Override
    public void translate(float x) {
        map.translate(numbers.get(x), 0);
    }

    @Override
    public void translate(float x, float y) {
        map.translate(numbers.get(x), numbers.get(y));
    }

    @Override
    public void scale(float factor) {
        scale(factor, factor);
    }

    @Override
    public void scale(float x, float y) {
        map.scale(numbers.get(x), numbers.get(y));
    }

    @Override
    public void skewX(float degrees) {
        map.shear(Math.tan(radians(degrees)), 0);
    }

    @Override
    public void skewY(float degrees) {
        map.shear(0, Math.tan(radians(degrees)));
    }
}
