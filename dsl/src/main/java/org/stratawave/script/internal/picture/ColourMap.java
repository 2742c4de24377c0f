package org.stratawave.script.internal.picture;

import java.awt.Color;
import java.awt.Paint;
import java.util.function.DoubleFunction;
import org.jfree.chart.renderer.PaintScale;
import org.stratawave.internal.description.Description;

/** Colour maps that are even to the eye, because they are paths of even lightness steps in the Oklab colour space. */
public enum ColourMap {
    /** Blue, through white at the middle, to red. */
    DIVERGING,
    /** Dark violet, through teal, to yellow. */
    SEQUENTIAL,
    /** A circle of hues at one lightness. */
    CYCLIC;

    /** Odd, so that zero is white, and as many as eight bits can tell apart. */
    static final int LEVELS = 255;

    /** The colours as RGB, from lowest to highest. */
    int[] colours() {
        DoubleFunction<Color> path = switch (this) {
            case DIVERGING ->
                t -> {
                    double away = Math.abs(2 * t - 1);
                    return oklab(
                            0.985 - 0.56 * away,
                            0.16 * Math.sin(1.85 * away),
                            t < 0.5 ? 245 + 18 * away : 45 - 22 * away);
                };
            case SEQUENTIAL ->
                t -> oklab(0.26 + 0.67 * t, 0.095 + 0.06 * t * t + 0.02 * Math.cos(2 * Math.PI * t), 315 - 212 * t);
            case CYCLIC -> t -> oklab(0.72, 0.12, 360 * t + 200);
        };
        int[] colours = new int[LEVELS];
        for (int k = 0; k < LEVELS; k++) {
            colours[k] = path.apply(k / (LEVELS - 1.0)).getRGB();
        }
        return colours;
    }

    /** Björn Ottosson's published matrices take lightness, chroma and hue to sRGB. */
    private static Color oklab(double lightness, double chroma, double degrees) {
        double a = chroma * Math.cos(Math.toRadians(degrees)), b = chroma * Math.sin(Math.toRadians(degrees));
        double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
        double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
        double s = Math.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
        return new Color(
                gamma(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
                gamma(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
                gamma(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s));
    }

    private static float gamma(double linear) {
        double value = Math.max(0, Math.min(1, linear));
        return (float) Math.min(1, value <= 0.0031308 ? 12.92 * value : 1.055 * Math.pow(value, 1 / 2.4) - 0.055);
    }

    /** The map stretched between two values. Others take the colour of the nearer end, and NaN is transparent. */
    Scale between(double low, double high) {
        return new Scale(colours(), low, high > low ? high : low + Math.max(Math.abs(low), 1));
    }

    record Scale(int[] colours, double low, double high) implements PaintScale {
        int rgb(double value) {
            double level = (value - low) / (high - low) * colours.length;
            return Double.isNaN(level) ? 0 : colours[(int) Math.max(0, Math.min(colours.length - 1, level))];
        }

        @Override
        public double getLowerBound() {
            return low;
        }

        @Override
        public double getUpperBound() {
            return high;
        }

        @Override
        public Paint getPaint(double value) {
            return new Color(rgb(value), true);
        }
    }

    Description describe() {
        return Description.ofConstant(name(), "ColourMap");
    }
}
