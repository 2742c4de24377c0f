package org.stratawave.script.internal.picture;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;

/** Windows on the user's display. */
public final class Display {
    private Display() {}

    /** Asks another process, because a failed connection to a display would leave this one unable to draw at all. */
    public static boolean isAvailable() {
        String system = System.getProperty("os.name");
        if (Boolean.getBoolean("java.awt.headless")
                || !(system.startsWith("Windows") || system.startsWith("Mac") || System.getenv("DISPLAY") != null)) {
            return false;
        }
        try {
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            Process probe = new ProcessBuilder(
                            java, "-cp", System.getProperty("java.class.path"), Display.class.getName())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            boolean works = probe.waitFor(5, TimeUnit.SECONDS) && probe.exitValue() == 0;
            probe.destroyForcibly();
            return works;
        } catch (IOException failure) {
            return false;
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** The probe: it throws unless there is a screen. */
    public static void main(String[] arguments) {
        GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
    }

    /** The figure keeps its aspect when the window is resized. */
    public static void show(Figure figure, String title) {
        SwingUtilities.invokeLater(() -> {
            JPanel panel = new JPanel() {
                @Override
                protected void paintComponent(Graphics graphics) {
                    super.paintComponent(graphics);
                    Graphics2D scaled = (Graphics2D) graphics.create();
                    double scale = Math.min(getWidth() / figure.width, getHeight() / figure.height);
                    scaled.scale(scale, scale);
                    figure.draw(scaled);
                    scaled.dispose();
                }
            };
            panel.setBackground(Color.WHITE);
            panel.setPreferredSize(new Dimension((int) (1.2 * figure.width), (int) (1.2 * figure.height)));
            JFrame frame = new JFrame(title);
            frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
            frame.add(panel);
            frame.pack();
            frame.setVisible(true);
        });
    }

    /** Draws a small chart and throws it away, which loads the fonts and the chart code. */
    public static void warmUp() {
        try {
            Figure figure = new LineChart("x", "y", LogAxes.NONE, "")
                    .of(List.of(new LineChart.Curve("", new double[] {0, 1}, new double[] {0, 1})));
            Raster.png(figure.image(32), OutputStream.nullOutputStream());
        } catch (IOException | RuntimeException | LinkageError ignored) {
            // The plot itself will fail in the same way, and say so at its line.
        }
    }
}
