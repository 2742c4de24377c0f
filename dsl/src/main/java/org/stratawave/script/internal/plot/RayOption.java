package org.stratawave.script.internal.plot;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.Rays;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.picture.RayOverlay;
import org.stratawave.script.internal.picture.SceneOverlay;
import org.stratawave.value.Point;

/** The options rays: and regions: of a picture. */
final class RayOption {
    /** One every 15 degrees shows the caustic without hiding the field. */
    private static final int USUAL_RAYS = 24;

    private RayOption() {}

    /** True, a count of rays, their angles, or a point to draw the rays to. */
    static RayOverlay read(Options options, SceneOverlay overlay) {
        Object given = options.has("rays") ? options.get("rays") : false;
        boolean regions = options.flag("regions");
        if (Boolean.FALSE.equals(given) && !regions) {
            return new RayOverlay(List.of(), false);
        } else if (overlay.height() != null) {
            throw new IllegalArgumentException("rays cannot be drawn on a map");
        } else if (overlay.sources().isEmpty()
                || (regions && overlay.medium().isLinear() && overlay.medium().getGradient() == 0)) {
            throw new IllegalArgumentException("rays need a source, and regions need a gradient too");
        }
        List<Rays> fans = overlay.sources().stream()
                .map(z -> Rays.from(overlay.medium(), z.x(), z.y()))
                .toList();
        if (regions) {
            // A medium that has none says so.
            fans.get(0).region(0, 0);
        }
        if (given instanceof Map<?, ?> fan) {
            return new RayOverlay(
                    DoubleStream.of(Values.numbers(new Options("rays", fan).get("angles"), "angles"))
                            .boxed()
                            .toList(),
                    regions);
        } else if (Values.isList(given)) {
            Point target = Values.point(given, "rays");
            if (fans.size() > 1 || fans.get(0).angles(target.x(), target.y()).isEmpty()) {
                throw new IllegalArgumentException(
                        "rays to a point need one source, and the point in its allowed region");
            }
            return new RayOverlay(fans.get(0).angles(target.x(), target.y()), regions);
        }
        int count = given instanceof Boolean wanted ? (wanted ? USUAL_RAYS : 0) : Values.whole(given, "rays", 0, 1000);
        if (count > 0
                && overlay.sources().stream().anyMatch(z -> overlay.medium().squaredWavenumber(z.y()) <= 0)) {
            throw new IllegalArgumentException("no rays leave a source on or beyond the turning line");
        }
        return new RayOverlay(
                IntStream.range(0, count)
                        .mapToObj(k -> 2 * Math.PI * (k + 0.5) / count)
                        .toList(),
                regions);
    }
}
