package org.stratawave.script.internal.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;
import org.stratawave.value.Point;

/** Draws in the coordinates of the data, with line widths and marks in points. */
record Canvas(Graphics2D graphics, AffineTransform toScreen, Rectangle2D area) {
    /** A plot of a window, whose content the painter draws. */
    static XYPlot plot(Viewport window, String xLabel, String yLabel, Consumer<Canvas> painter) {
        XYPlot plot = new XYPlot(
                null,
                Axes.linear(xLabel, window.left(), window.right()),
                Axes.linear(yLabel, window.bottom(), window.top()),
                null);
        plot.addAnnotation(new AbstractXYAnnotation() {
            @Override
            public void draw(
                    Graphics2D g,
                    XYPlot owner,
                    Rectangle2D area,
                    ValueAxis x,
                    ValueAxis y,
                    int index,
                    PlotRenderingInfo info) {
                AffineTransform toScreen = AffineTransform.getTranslateInstance(area.getMinX(), area.getMaxY());
                toScreen.scale(
                        area.getWidth() / x.getRange().getLength(),
                        -area.getHeight() / y.getRange().getLength());
                toScreen.translate(-x.getLowerBound(), -y.getLowerBound());
                painter.accept(new Canvas(g, toScreen, area));
            }
        });
        return plot;
    }

    /** The image's first row is at the top of the window. */
    void image(BufferedImage image, Viewport window, boolean smooth) {
        AffineTransform placing = new AffineTransform(toScreen);
        placing.translate(window.left(), window.top());
        placing.scale(window.width() / image.getWidth(), -window.height() / image.getHeight());
        graphics.setRenderingHint(
                RenderingHints.KEY_INTERPOLATION,
                smooth
                        ? RenderingHints.VALUE_INTERPOLATION_BILINEAR
                        : RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        graphics.drawImage(image, placing, null);
    }

    private Shape path(List<Point> points) {
        Path2D path = new Path2D.Double();
        for (Point z : points) {
            Point2D at = screen(z);
            // Dashing a line that runs far off the page would take for ever.
            double x = Math.max(-1e5, Math.min(1e5, at.getX())), y = Math.max(-1e5, Math.min(1e5, at.getY()));
            if (path.getCurrentPoint() == null) {
                path.moveTo(x, y);
            } else {
                path.lineTo(x, y);
            }
        }
        return path;
    }

    private Point2D screen(Point z) {
        return toScreen.transform(new Point2D.Double(z.x(), z.y()), null);
    }

    void line(List<Point> points, Color colour, float width) {
        stroke(points, colour, width, null);
    }

    void dashes(List<Point> points, Color colour, float width) {
        stroke(points, colour, width, new float[] {6, 4});
    }

    private void stroke(List<Point> points, Color colour, float width, float @Nullable [] dashes) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        graphics.draw(path(points));
    }

    void fill(List<List<Point>> rings, Color colour, boolean outside) {
        Path2D region = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        rings.forEach(ring -> region.append(path(ring), false));
        if (outside) {
            region.append(area, false);
        }
        graphics.setColor(colour);
        graphics.fill(region);
    }

    void dot(Point centre, double radius, Color colour) {
        Point2D at = screen(centre);
        Shape disc = new Ellipse2D.Double(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius);
        graphics.setColor(colour);
        graphics.fill(disc);
        graphics.setColor(Color.BLACK);
        graphics.setStroke(new BasicStroke((float) radius / 4));
        graphics.draw(disc);
    }

    /** A mark that stands above a point, with its tip there, and so hides nothing that is under it. */
    void pin(Point tip, double height, Color colour) {
        Point2D at = screen(tip);
        Path2D mark = new Path2D.Double();
        mark.moveTo(at.getX(), at.getY());
        mark.lineTo(at.getX() - height / 3, at.getY() - height);
        mark.lineTo(at.getX() + height / 3, at.getY() - height);
        mark.closePath();
        graphics.setColor(colour);
        graphics.fill(mark);
        graphics.setColor(Color.BLACK);
        graphics.setStroke(new BasicStroke(0.7f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        graphics.draw(mark);
    }

    /** A tick that hangs from the top of the frame at some x. Its white edge shows it on any colour. */
    void topTick(double x) {
        double at = screen(new Point(x, 0)).getX();
        graphics.setColor(Color.WHITE);
        graphics.fill(new Rectangle2D.Double(at - 1.5, area.getMinY(), 3, 7.75));
        graphics.setColor(Color.BLACK);
        graphics.fill(new Rectangle2D.Double(at - 0.75, area.getMinY(), 1.5, 7));
    }

    /** In points. */
    double heightOf(double rise) {
        return Math.abs(rise * toScreen.getScaleY());
    }

    /** A line so many points to the right of a polyline. */
    void lineBeside(List<Point> points, double offset, Color colour, float width) {
        List<Point> moved = new ArrayList<>();
        for (int k = 0; k < points.size(); k++) {
            Point step = points.get(Math.min(k + 1, points.size() - 1)).minus(points.get(Math.max(k - 1, 0)));
            double across = toScreen.getScaleX(),
                    up = -toScreen.getScaleY(),
                    length = Math.hypot(step.x() * across, step.y() * up);
            moved.add(points.get(k)
                    .plus(new Point(step.y() * up / across, -step.x() * across / up).times(offset / length)));
        }
        line(moved, colour, width);
    }

    /** In the top left corner: a sample of a line, and what it means. */
    void key(Color colour, String text) {
        graphics.setFont(Fonts.usual().deriveFont(10f));
        double x = area.getMinX() + 3, y = area.getMinY() + 3;
        graphics.setColor(new Color(255, 255, 255, 220));
        graphics.fill(new Rectangle2D.Double(x, y, graphics.getFontMetrics().stringWidth(text) + 22, 13));
        graphics.setColor(colour);
        graphics.fill(new Rectangle2D.Double(x + 3, y + 5.5, 12, 2));
        graphics.setColor(Color.BLACK);
        graphics.drawString(text, (float) x + 19, (float) y + 10);
    }

    /** Just above and right of a point, on a pale ground that keeps it legible. */
    void label(Point place, String text) {
        Point2D at = screen(place);
        graphics.setFont(Fonts.usual().deriveFont(11f));
        graphics.setColor(new Color(255, 255, 255, 200));
        graphics.fill(new Rectangle2D.Double(
                at.getX() + 4, at.getY() - 17, graphics.getFontMetrics().stringWidth(text) + 6, 14));
        graphics.setColor(Color.BLACK);
        graphics.drawString(text, (float) at.getX() + 7, (float) at.getY() - 6);
    }

    /** A number, with its middle at a point. */
    void centred(Point place, String number) {
        Point2D at = screen(place);
        String text = number.replace('-', '−');
        graphics.setFont(Fonts.usual().deriveFont(11f));
        graphics.setColor(Color.BLACK);
        graphics.drawString(
                text, (float) at.getX() - graphics.getFontMetrics().stringWidth(text) / 2f, (float) at.getY() + 4);
    }
}
