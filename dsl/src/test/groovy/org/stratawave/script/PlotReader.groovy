package org.stratawave.script

import groovy.transform.CompileStatic
import java.awt.Color
import java.awt.Point
import java.awt.image.BufferedImage
import javax.imageio.ImageIO

/** Reads a PNG as a person would, by its frame and its colour bar. A place is a fraction of the frame, from the bottom left. */
@CompileStatic
class PlotReader {
    private static final int WHITE = Color.WHITE.RGB
    private static final int BODY = new Color(150, 150, 150).RGB

    private final BufferedImage image
    private int left, right, top = -1, bottom

    PlotReader(File file) {
        image = ImageIO.read(file)
        // Only the frame and what it holds make unbroken lines a third of the picture wide.
        for (int row = 0; row < image.height; row++) {
            int start = 0
            for (int column = 0; column < image.width; column++) {
                if (image.getRGB(column, row) != WHITE) {
                    continue
                }
                if (3 * (column - start) > image.width) {
                    if (top < 0) {
                        (top, left, right) = [row, start, column - 1]
                    }
                    bottom = row
                }
                start = column + 1
            }
        }
        assert top >= 0 && bottom > top : 'the picture has no frame'
    }

    /** What the colour at a place stands for, if the bar runs from one value at its foot to another at its head. */
    double value(double across, double up, double foot, double head) {
        int middle = (top + bottom) >> 1
        int bar = (right + 4..<image.width).find { int column -> image.getRGB(column, middle) != WHITE } + 5
        int first = (middle..0).find { int row -> image.getRGB(bar, row) == WHITE } + 1
        int last = (middle..<image.height).find { int row -> image.getRGB(bar, row) == WHITE } - 1
        int colour = image.getRGB(column(across), row(up))
        int nearest = (first..last).min { int row -> distance(image.getRGB(bar, row), colour) }
        assert distance(image.getRGB(bar, nearest), colour) < 10 : 'the colour is not on the bar'
        foot + (head - foot) * (last - nearest) / (last - first)
    }

    /** Whether a line passes within three pixels of a place, on white. */
    boolean isInked(double across, double up) {
        (-3..3).any { int i -> (-3..3).any { int j -> image.getRGB(column(across) + i, row(up) + j) != WHITE } }
    }

    /** Whether black hangs from the top of the frame, within two pixels of a place along it. */
    boolean hasTopTick(double across) {
        (-2..2).any { int i -> (3..8).every { int j -> image.getRGB(column(across) + i, top + j) == Color.BLACK.RGB } }
    }

    boolean isBody(double across, double up) { image.getRGB(column(across), row(up)) == BODY }

    /** The pixels of solid bodies, with y upwards. */
    List<Point> bodies() { pixels { Color colour -> colour.RGB == BODY } }

    /** The shares of the frame that are clearly red and clearly blue. */
    List<Double> redAndBlue() {
        [1, -1].collect { int sign ->
            pixels { Color colour -> sign * (colour.red - colour.blue) > 60 }.size() / (double) ((right - left) * (bottom - top))
        }
    }

    /** The pixels of a chart's one curve, as fractions of the box round it. */
    List<List<Double>> curve() {
        List<Point> blue = pixels { Color colour -> colour.blue - colour.red > 100 }
        List<Double> xs = blue.collect { it.getX() }, ys = blue.collect { it.getY() }
        double x = xs.min(), y = ys.min(), width = xs.max() - x, height = ys.max() - y
        blue.collect { List.of((it.getX() - x) / width, (it.getY() - y) / height) }
    }

    private List<Point> pixels(Closure<Boolean> wanted) {
        List<Point> found = []
        for (int row = top + 2; row < bottom - 1; row++) {
            for (int column = left + 2; column < right - 1; column++) {
                if (wanted(new Color(image.getRGB(column, row)))) {
                    found << new Point(column, -row)
                }
            }
        }
        found
    }

    private int column(double across) { (int) Math.round(left + across * (right - left)) }

    private int row(double up) { (int) Math.round(bottom - up * (bottom - top)) }

    private static int distance(int first, int second) {
        Color one = new Color(first), other = new Color(second)
        Math.abs(one.red - other.red) + Math.abs(one.green - other.green) + Math.abs(one.blue - other.blue)
    }
}
