package org.stratawave.script.internal.picture;

import java.util.stream.DoubleStream;
import org.stratawave.script.internal.argument.Values;

/** How many times a picture's upright axis is drawn longer than to scale. Below 1, it is the other axis that is stretched. */
public record AxisStretch(double factor) {
    /** A window that is more slender than this leaves no room for its labels. */
    private static final double MOST_SLENDER = 6;

    /** It is then drawn at least so many times as long as it is wide. */
    private static final double LEAST_SLENDER = 2;

    /** No choice may make a picture more slender than this. */
    private static final double EXTREME = 50;

    private static final double[] ROUND = {5, 2, 1};

    /** None, or else the greatest round factor that leaves the window oblong. */
    public static AxisStretch usual(Viewport window) {
        double slender = window.size() / Math.min(window.width(), window.height());
        if (!(slender > MOST_SLENDER && Double.isFinite(slender))) {
            return new AxisStretch(1);
        }
        double most = slender / LEAST_SLENDER * (1 + 1e-9), power = Math.pow(10, Math.floor(Math.log10(most)));
        double factor = power
                * DoubleStream.of(ROUND)
                        .filter(each -> each * power <= most)
                        .findFirst()
                        .orElse(1);
        return new AxisStretch(window.width() > window.height() ? factor : 1 / factor);
    }

    public static AxisStretch of(double factor, Viewport window) {
        AxisStretch stretch = new AxisStretch(factor);
        if (!(stretch.aspect(window) >= 1 / EXTREME && stretch.aspect(window) <= EXTREME)) {
            throw new IllegalArgumentException(
                    "stretch: " + rounded(factor) + " would make the picture a mere line: for this window give from "
                            + rounded(window.width() / window.height() / EXTREME) + " to "
                            + rounded(window.width() / window.height() * EXTREME));
        }
        return stretch;
    }

    /** The picture's height over its width. */
    public double aspect(Viewport window) {
        return factor * window.height() / window.width();
    }

    /** What the label of the level axis is to say, where there is room. */
    String note() {
        return factor == 1 ? "" : ", upright scale × " + rounded(factor);
    }

    private static String rounded(double value) {
        return Double.isFinite(value) ? Values.rounded(value, 3) : String.valueOf(value);
    }
}
