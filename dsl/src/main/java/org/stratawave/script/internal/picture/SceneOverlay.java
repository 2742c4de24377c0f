package org.stratawave.script.internal.picture;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Body;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.internal.access.CoreAccess;
import org.stratawave.script.internal.columns.LengthUnit;
import org.stratawave.value.Point;

/**
 * What a picture shows besides the field: bodies, walls, sources, the turning line, and the ranges that have profiles.
 *
 * @param unit of length, or empty
 * @param height that of a map, whose upright axis is z; or null
 * @param z that of an upright plane
 */
public record SceneOverlay(
        Problem problem,
        List<Point> sources,
        String unit,
        boolean inDepths,
        @Nullable Double height,
        double z) {
    static final Color SOURCE = new Color(255, 220, 40);

    public Medium medium() {
        return problem.getMedium();
    }

    public List<Body> bodies() {
        return problem.getBodies();
    }

    /** Points that outline the bodies, the slopes and the stretches. */
    public List<Point> scatterers() {
        List<Point> points = new ArrayList<>(new WallOverlay(problem).variations());
        for (Body body : bodies()) {
            Point axis = body.getShape().getAxis();
            points.addAll(body.getShape().getPolyline());
            points.addAll(
                    axis == null
                            ? List.of()
                            : UprightCut.mirrored(axis, body.getShape().getPolyline()));
        }
        return points;
    }

    /** The name of the upright axis. */
    public String upright() {
        return height != null ? "z" : inDepths ? "depth" : "y";
    }

    public String label(String coordinate) {
        return unit.isEmpty() ? coordinate : coordinate + " (" + new LengthUnit(unit).symbol() + ")";
    }

    /** The shortest wavelength, or the like scale of decay, between two places on the upright axis. */
    public double wavelength(double bottom, double top) {
        return height != null ? wavelengthBetween(height, height) : wavelengthBetween(bottom, top);
    }

    private double wavelengthBetween(double bottom, double top) {
        Medium medium = medium();
        if (!medium.isLinear()) {
            double largest = IntStream.rangeClosed(0, 100)
                    .mapToDouble(k -> bottom + (top - bottom) * k / 100)
                    .map(y -> Math.hypot(medium.squaredWavenumber(y), medium.squaredWavenumberIm(y)))
                    .max()
                    .orElse(0);
            return 2 * Math.PI / Math.sqrt(Math.max(largest, Math.pow(Math.abs(medium.getGradient()), 2.0 / 3)));
        }
        double squared = Math.max(medium.squaredWavenumber(bottom), medium.squaredWavenumber(top));
        double floor = medium.getGradient() == 0 ? -squared : Math.pow(Math.abs(medium.getGradient()), 2.0 / 3);
        return 2 * Math.PI / Math.sqrt(Math.max(squared, floor));
    }

    /** The cavity; or what scatters and the sources with a margin, and any turning line or wall that is near. */
    public Viewport window(boolean withWaves) {
        Viewport upright = new WallOverlay(problem)
                .fitted(
                        openWindow(withWaves),
                        Stream.concat(scatterers().stream(), sources.stream()).toList());
        return height != null ? new MapOverlay(problem, height).window(upright) : upright;
    }

    private Viewport openWindow(boolean withWaves) {
        List<Point> points = scatterers();
        boolean bare = points.isEmpty();
        points.addAll(sources);
        problem.getWaves().forEach(wave -> points.addAll(CoreAccess.CORE.waist(wave)));
        Viewport all = Viewport.around(points.isEmpty() ? List.of(new Point(0, 0)) : points);
        if (bodies().stream().anyMatch(Body::isCavity)) {
            return all.padded(0.04 * all.size());
        }
        double wavelength = withWaves || bare ? wavelength(all.bottom(), all.top()) : 0;
        Viewport window = all.padded(
                bare
                        ? Math.max(all.size() / 2, 8 * wavelength)
                        : Math.max((withWaves ? 0.4 : 0.1) * all.size(), Math.min(2 * wavelength, 3 * all.size())));
        double turning = turningHeight(), beyond = 3 / Math.cbrt(medium().getGradient());
        if (!(Math.abs(turning - (window.bottom() + window.top()) / 2) < 0.9 * window.size())) {
            return window;
        }
        double edge = turning - Math.copySign(Math.min(Math.abs(beyond), window.size() / 4), beyond);
        return new Viewport(
                window.left(), window.right(), Math.min(window.bottom(), edge), Math.max(window.top(), edge));
    }

    /** NaN in a profile. */
    private double turningHeight() {
        return !medium().isLinear() ? Double.NaN : -medium().getEnergy() / medium().getGradient();
    }

    /** A bare picture has no field beneath it, so penetrable bodies are tinted, and bodies and lanes are labelled. */
    void draw(Canvas canvas, Viewport window, Color ink, boolean bare) {
        if (height != null) {
            new MapOverlay(problem, height).draw(canvas, window, ink);
        } else {
            drawUpright(canvas, window, ink, bare);
        }
        problem.getProfileRanges().forEach(canvas::topTick);
    }

    private void drawUpright(Canvas canvas, Viewport window, Color ink, boolean bare) {
        new InterfaceOverlay(problem).draw(canvas, window, ink, bare);
        double turning = turningHeight();
        BodyOverlay bodies = new BodyOverlay(problem, new UprightCut(z));
        bodies.fill(canvas, bare);
        if (turning > Math.max(window.bottom(), medium().getGroundHeight())
                && turning < Math.min(window.top(), medium().getSurfaceHeight())) {
            canvas.dashes(
                    IntStream.of(0, 1)
                            .mapToObj(k -> new Point(window.left() + k * window.width(), turning))
                            .toList(),
                    ink,
                    0.9f);
            canvas.label(new Point(window.left(), turning), "turning line");
        }
        bodies.drawOutlines(canvas, ink);
        bodies.drawLinings(canvas);
        WallOverlay walls = new WallOverlay(problem);
        walls.draw(canvas, window);
        if (bare) {
            bodies.drawNames(canvas);
            IntStream.range(0, problem.hasLanes() ? sources.size() : 0)
                    .forEach(k -> canvas.label(sources.get(k), String.valueOf(k + 1)));
        }
        BoundaryPolyline ground = walls.ground();
        for (Point source : sources) {
            if (canvas.heightOf(source.y() - ground.at(source.x()).y()) < 5) {
                canvas.pin(source, 9, SOURCE);
            } else {
                canvas.dot(source, 3.5, SOURCE);
            }
        }
    }
}
