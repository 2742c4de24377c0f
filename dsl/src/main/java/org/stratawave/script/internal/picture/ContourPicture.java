package org.stratawave.script.internal.picture;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.ContourRule;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** The integrand of Φ in the complex s plane, with the contour, its nodes and the saddles. */
public final class ContourPicture {
    /** About one for each pixel of the usual PNG. */
    private static final int PIXELS = 900;

    private ContourPicture() {}

    public static Viewport window(ContourRule rule) {
        Viewport all = Viewport.around(Stream.concat(rule.getSaddles().stream(), rule.getNodes().stream())
                .map(ContourPicture::point)
                .toList());
        return new Viewport(all.left() - 1.5, all.right() + 1, -1.9, 1);
    }

    public static Figure of(ContourRule rule, Viewport window, String title) {
        ColourMap.Scale scale = ColourMap.DIVERGING.between(-1, 1);
        double aspect = Math.max(0.25, Math.min(2, window.height() / window.width()));
        int rows = (int) (PIXELS * aspect);
        BufferedImage image = new BufferedImage(PIXELS, rows, BufferedImage.TYPE_INT_ARGB);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < PIXELS; column++) {
                Complex s = new Complex(
                        window.left() + (column + 0.5) * window.width() / PIXELS,
                        window.top() - (row + 0.5) * window.height() / rows);
                image.setRGB(column, row, scale.rgb(rule.integrand(s).re()));
            }
        }
        List<Point> contour = IntStream.rangeClosed(0, PIXELS)
                .mapToObj(k -> point(rule.contour(window.left() + k * window.width() / PIXELS)))
                .toList();
        Figure figure = new Figure(
                Canvas.plot(window, "Re s", "Im s", canvas -> {
                    canvas.image(image, window, true);
                    canvas.line(contour, Color.GRAY, 1.2f);
                    rule.getNodes().forEach(node -> canvas.dot(point(node), 1.1, Color.BLACK));
                    rule.getSaddles().forEach(saddle -> canvas.dot(point(saddle), 3.5, Color.WHITE));
                }),
                title,
                false);
        figure.addColourBar(scale, "Re exp iψ", false);
        figure.fitAspect(aspect);
        return figure;
    }

    private static Point point(Complex s) {
        return new Point(s.re(), s.im());
    }
}
