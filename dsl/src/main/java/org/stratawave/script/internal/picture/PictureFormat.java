package org.stratawave.script.internal.picture;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.DoubleFunction;

/** The formats of pictures. Each writer is a class of its own, so that its library is loaded only when used. */
public enum PictureFormat {
    PNG,
    SVG,
    PDF,
    GIF;

    private static final int GIF_WIDTH = 640;

    /** About how much of a window one pixel covers, given the width as for {@link #write}. Zero if it has no pixels. */
    public double pixelSize(Viewport window, int pixels) {
        return switch (this) {
            case PNG -> Figure.pixelSize(window, pixels);
            case GIF -> Figure.pixelSize(window, pixels > 0 ? pixels : GIF_WIDTH);
            case SVG, PDF -> 0;
        };
    }

    /**
     * Writes a figure, which is given for each share of a period; only a GIF asks for more than the first.
     *
     * @param delay between frames, in hundredths of a second
     * @param pixels the width of a PNG or GIF, or zero to choose it
     */
    public void write(DoubleFunction<Figure> figure, int frames, int delay, int pixels, OutputStream stream)
            throws IOException {
        switch (this) {
            case PNG -> Raster.png(figure.apply(0).image(pixels), stream);
            case SVG -> Svg.write(figure.apply(0), stream);
            case PDF -> Pdf.write(figure.apply(0), stream);
            case GIF ->
                Raster.gif(
                        k -> figure.apply((double) k / frames).image(pixels > 0 ? pixels : GIF_WIDTH),
                        frames,
                        delay,
                        stream);
        }
    }
}
