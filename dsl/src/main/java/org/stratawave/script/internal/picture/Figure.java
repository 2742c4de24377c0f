package org.stratawave.script.internal.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/** A chart with its size in points, in the one style that all pictures share. */
public final class Figure {
    static final Font FONT = new Font("DejaVu Sans", Font.PLAIN, 12);

    /** In points: with its labels a figure then fills the width of a page. */
    private static final double LONGEST_SIDE = 540;

    final JFreeChart chart;
    double width = 620;
    double height = 400;
    private @Nullable PaintScaleLegend bar;

    Figure(XYPlot plot, String title, boolean legend) {
        chart = new JFreeChart(title.isEmpty() ? null : title, FONT.deriveFont(14f), plot, legend);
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
        if (legend) {
            chart.getLegend().setItemFont(FONT);
            chart.getLegend().setFrame(BlockBorder.NONE);
        }
    }

    private static void style(ValueAxis axis) {
        axis.setLabelFont(FONT.deriveFont(13f));
        axis.setTickLabelFont(FONT);
        axis.setTickMarkPaint(Color.BLACK);
        axis.setTickMarkOutsideLength(4);
        axis.setAxisLineVisible(false);
    }

    void addColourBar(ColourMap.Scale scale, String label, boolean inverted) {
        NumberAxis axis = Axes.linear(label, scale.low(), scale.high());
        axis.setInverted(inverted);
        style(axis);
        PaintScaleLegend legend = new PaintScaleLegend(scale, axis);
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setAxisLocation(AxisLocation.TOP_OR_RIGHT);
        legend.setStripWidth(14);
        legend.setSubdivisionCount(128);
        legend.setStripOutlineVisible(true);
        legend.setStripOutlinePaint(Color.BLACK);
        legend.setMargin(4, 8, 44, 0);
        chart.addSubtitle(legend);
        bar = legend;
    }

    /** Sizes the figure so that its data area has this height over width. Labels take what room they need. */
    void fitAspect(double aspect) {
        double across = LONGEST_SIDE / Math.max(1, aspect);
        width = across + 150;
        height = across * aspect + 90;
        Graphics2D nowhere = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        for (int pass = 0; pass < 4; pass++) {
            ChartRenderingInfo info = new ChartRenderingInfo(null);
            chart.draw(nowhere, new Rectangle2D.Double(0, 0, width, height), info);
            Rectangle2D data = info.getPlotInfo().getDataArea(),
                    all = info.getPlotInfo().getPlotArea();
            if (bar != null) {
                bar.setMargin(data.getMinY() - all.getMinY(), 8, all.getMaxY() - data.getMaxY(), 0);
            }
            if (Math.abs(across - data.getWidth()) < 0.6 && Math.abs(across * aspect - data.getHeight()) < 0.6) {
                break;
            }
            width += across - data.getWidth();
            height += across * aspect - data.getHeight();
        }
        nowhere.dispose();
    }

    void draw(Graphics2D graphics) {
        chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
    }

    BufferedImage image(int pixels) {
        double scale = pixels > 0 ? pixels / width : 1.6;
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
