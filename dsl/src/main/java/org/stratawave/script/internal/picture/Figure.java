package org.stratawave.script.internal.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/** A chart with its size in points, in the one style that all pictures share. */
public final class Figure {
    /** A label of so few characters is a symbol. It stands upright, for on its side |u| reads as |n|. */
    private static final int LONGEST_SYMBOL = 4;

    /** In points: with its labels a figure then fills the width of a page. */
    private static final double LONGEST_SIDE = 540;

    /** In points: about the room that labels and a colour bar take beside the data. */
    private static final double MARGINS = 150;

    /** Pixels to a point. */
    private static final double USUAL_SCALE = 1.6;

    static {
        // Or a turned label would reach an SVG as outlines, and no longer be text.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    final JFreeChart chart;
    double width = 620;
    double height = 400;
    private final Set<String> boxes = new LinkedHashSet<>();
    private @Nullable PaintScaleLegend bar;

    /** Those drawn under its chart, which share its height equally with that. */
    private List<Figure> below = List.of();

    Figure(XYPlot plot, String title, boolean legend) {
        String heading = Captions.lines(title);
        Font headingFont = font(heading, 14);
        chart = new JFreeChart(heading.isBlank() ? null : heading, headingFont, plot, legend);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(8, 4, 4, 10));
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlinePaint(Color.BLACK);
        plot.setOutlineStroke(new BasicStroke(0.8f));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        style(plot.getDomainAxis());
        style(plot.getRangeAxis());
        plot.getRangeAxis().setLabelAngle(isSymbol(plot.getRangeAxis()) ? Math.PI / 2 : 0);
        if (legend) {
            LegendItemCollection items = plot.getLegendItems();
            String names = IntStream.range(0, items.getItemCount())
                    .mapToObj(k -> items.get(k).getLabel())
                    .collect(Collectors.joining());
            chart.getLegend().setItemFont(font(names, 12));
            chart.getLegend().setFrame(BlockBorder.NONE);
        }
    }

    /** The characters that no font here has, which are drawn as boxes. */
    public List<String> boxes() {
        return List.copyOf(boxes);
    }

    /** Turns its y axis over, as is usual for a transmission loss, so that loud is up. */
    public Figure growingDownwards() {
        chart.getXYPlot().getRangeAxis().setInverted(true);
        return this;
    }

    private Font font(String text, float points) {
        Font font = Fonts.forText(text);
        Fonts.lacking(font, text).mapToObj(Character::toString).forEach(boxes::add);
        return font.deriveFont(points);
    }

    private static boolean isSymbol(ValueAxis axis) {
        return axis.getLabel().codePoints().count() <= LONGEST_SYMBOL;
    }

    private void style(ValueAxis axis) {
        axis.setLabel(Captions.oneLine(axis.getLabel()));
        axis.setLabelFont(font(axis.getLabel(), 13));
        axis.setTickLabelFont(Fonts.usual());
        axis.setTickMarkPaint(Color.BLACK);
        axis.setTickMarkOutsideLength(4);
        axis.setAxisLineVisible(false);
    }

    void addColourBar(ColourMap.Scale scale, String label, boolean inverted) {
        NumberAxis axis = Axes.linear(label, scale.low(), scale.high());
        axis.setInverted(inverted);
        style(axis);
        // A longer label reads upwards, like the one on the left.
        axis.setLabelAngle(isSymbol(axis) ? -Math.PI / 2 : Math.PI);
        PaintScaleLegend legend = new PaintScaleLegend(scale, axis);
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setAxisLocation(AxisLocation.TOP_OR_RIGHT);
        legend.setStripWidth(14);
        legend.setSubdivisionCount(Math.min(128, scale.colours().length));
        if (scale.colours().length < ColourMap.LEVELS / 10) {
            axis.setTickUnit(new NumberTickUnit(DecibelClasses.WIDTH, Axes.labels(DecibelClasses.WIDTH)));
        }
        legend.setStripOutlineVisible(true);
        legend.setStripOutlinePaint(Color.BLACK);
        legend.setMargin(4, 8, 44, 0);
        chart.addSubtitle(legend);
        bar = legend;
    }

    /** Sizes the figure so that its data area has this height over width. Labels take what room they need. */
    void fitAspect(double aspect) {
        double across = LONGEST_SIDE / Math.max(1, aspect);
        width = across + MARGINS;
        height = across * aspect + 90;
        Graphics2D nowhere = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        for (int pass = 0; pass < 4; pass++) {
            ChartRenderingInfo info = new ChartRenderingInfo(null);
            chart.draw(nowhere, new Rectangle2D.Double(0, 0, width, height), info);
            Rectangle2D data = info.getPlotInfo().getDataArea(),
                    all = info.getPlotInfo().getPlotArea();
            if (bar != null) {
                bar.setMargin(data.getMinY() - all.getMinY(), 8, all.getMaxY() - data.getMaxY(), 0);
                shrinkLabel(bar.getAxis(), 2 * Math.min(data.getCenterY(), height - data.getCenterY()) - 8, nowhere);
            }
            if (Math.abs(across - data.getWidth()) < 0.6 && Math.abs(across * aspect - data.getHeight()) < 0.6) {
                break;
            }
            width += across - data.getWidth();
            height += across * aspect - data.getHeight();
        }
        nowhere.dispose();
    }

    /** Beside a flat picture, a long label would run off the edge. */
    private static void shrinkLabel(ValueAxis axis, double room, Graphics2D graphics) {
        Font font = axis.getLabelFont();
        double length = font.getStringBounds(axis.getLabel(), graphics.getFontRenderContext())
                .getWidth();
        if (length > room && room > 0) {
            axis.setLabelFont(font.deriveFont((float) (font.getSize2D() * room / length)));
        }
    }

    /** About how much of a window's longer side one pixel of its {@link #image} covers. */
    static double pixelSize(Viewport window, int pixels) {
        double across = LONGEST_SIDE * window.width() / window.size();
        return window.size() / (LONGEST_SIDE * (pixels > 0 ? pixels / (across + MARGINS) : USUAL_SCALE));
    }

    /** One above another. */
    public static Figure stacked(List<Figure> figures) {
        Figure first = figures.get(0);
        first.below = figures.subList(1, figures.size());
        first.below.forEach(each -> first.boxes.addAll(each.boxes));
        first.height *= figures.size() == 1 ? 1 : 0.65 * figures.size();
        return first;
    }

    void draw(Graphics2D graphics) {
        double each = height / (below.size() + 1);
        for (int k = 0; k <= below.size(); k++) {
            (k == 0 ? chart : below.get(k - 1).chart).draw(graphics, new Rectangle2D.Double(0, k * each, width, each));
        }
    }

    BufferedImage image(int pixels) {
        double scale = pixels > 0 ? pixels / width : USUAL_SCALE;
        BufferedImage image = new BufferedImage(
                (int) Math.round(width * scale), (int) Math.round(height * scale), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(scale, scale);
        draw(graphics);
        graphics.dispose();
        return image;
    }
}
