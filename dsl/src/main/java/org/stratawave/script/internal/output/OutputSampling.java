package org.stratawave.script.internal.output;

import java.util.List;
import org.stratawave.FieldGrid;
import org.stratawave.Grid;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.picture.AxisStretch;
import org.stratawave.script.internal.picture.SceneOverlay;
import org.stratawave.script.internal.picture.Viewport;
import org.stratawave.value.Point;

/** Where plot or export samples a field: the window, grid or line that its options give, or else one that resolves the waves. */
public final class OutputSampling {
    /** About as many as a screen has pixels. */
    private static final double MOST_DEFAULT_POINTS = 1.5e6;

    private final OutputRequest request;
    private final Options options;

    OutputSampling(OutputRequest request) {
        this.request = request;
        options = request.options;
    }

    public Viewport window(Viewport usual) {
        Interval x = ends("x", usual.left(), usual.right()), y = ends("y", usual.bottom(), usual.top());
        if (!x.isProper() || !y.isProper()) {
            throw new IllegalArgumentException("a picture needs ranges of x and y that are finite and not empty");
        }
        return new Viewport(x.low(), x.high(), y.low(), y.high());
    }

    private Interval ends(String key, double low, double high) {
        return options.has(key) ? options.interval(key) : new Interval(low, high);
    }

    /** The default step gives ten points a wavelength, and at least 300 across. If those are too many, it grows along a long window first. */
    public Grid grid() {
        FieldGrid computed = request.computed;
        if (computed != null) {
            return computed.getGrid();
        }
        SceneOverlay overlay = request.overlay();
        Viewport usual = overlay.window(true);
        Interval x = ends("x", usual.left(), usual.right()),
                y = ends(request.secondAxis(), usual.bottom(), usual.top());
        Point step = options.has("step")
                ? Values.steps(options.get("step"), "step")
                : usualStep(
                        new Viewport(x.low(), x.high(), y.low(), y.high()), overlay.wavelength(y.first(), y.last()));
        return Grid.of(x.axis(step.x()), y.axis(step.y()));
    }

    private static Point usualStep(Viewport window, double wavelength) {
        double stretch = AxisStretch.usual(window).factor(), ratio = Math.max(stretch, 1 / stretch);
        double cell = window.width() * window.height() / MOST_DEFAULT_POINTS,
                fine = Math.min(wavelength / 10, window.size() / 300);
        double across = Math.max(Math.min(fine, window.size() / ratio / 300), Math.sqrt(cell / ratio)),
                along = Math.max(fine, cell / across);
        Point step = stretch > 1 ? new Point(along, across) : new Point(across, along);
        return stretch == 1
                ? new Point(across, across)
                : new Point(
                        window.width() / Math.ceil(window.width() / step.x()),
                        window.height() / Math.ceil(window.height() / step.y()));
    }

    /** From the option stretch:, or else that which suits the window. */
    public AxisStretch stretch(Viewport window) {
        return options.has("stretch") ? AxisStretch.of(options.number("stretch"), window) : AxisStretch.usual(window);
    }

    /** For pixels of some size, or none. */
    public PictureSampling resolution(Grid grid, double pixel) {
        Viewport window = Viewport.of(grid);
        SceneOverlay overlay = request.overlay();
        double longer = Math.max(grid.getStep(), grid.getRowStep());
        // Waves that all travel along a duct have fringes that are long that way.
        boolean oneWay =
                overlay.scatterers().isEmpty() && request.height() == null && grid.getStep() > grid.getRowStep();
        return new PictureSampling(
                overlay.wavelength(window.bottom(), window.top()), longer, oneWay ? grid.getRowStep() : longer, pixel);
    }

    /** A step that the script chose is its own affair. */
    public void warnIfCoarse(Grid grid) {
        if (!request.isComputed()
                && !options.has("step")
                && !resolution(grid, 0).samplesFringes()) {
            request.session.warn(
                    "the window is too large for the default step to resolve the waves: give x:, y: or step:");
        }
    }

    /** By default twelve a wavelength, enough for a smooth line, but no more than a chart can show. */
    public int count(List<Point> line) {
        double length = 0;
        for (int i = 1; i < line.size(); i++) {
            length += line.get(i).minus(line.get(i - 1)).length();
        }
        Viewport bounds = Viewport.around(line);
        double waves = length / request.overlay().wavelength(bounds.bottom(), bounds.top());
        return options.whole("count", 2, 1_000_000, (int) Math.max(400, Math.min(20_000, 12 * waves)));
    }

    /** The points from from: to to:, both included. */
    public List<Point> cut() {
        Point from = options.point("from"), to = options.point("to");
        int count = count(List.of(from, to));
        return new MapPlaces.OnLine(from, to, count).points();
    }
}
