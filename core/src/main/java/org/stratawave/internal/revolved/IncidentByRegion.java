package org.stratawave.internal.revolved;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.stratawave.internal.incident.Incident;
import org.stratawave.internal.incident.SourcePlacement;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.synthesis.SourceRow;
import org.stratawave.internal.synthesis.SpaceField;
import org.stratawave.internal.topology.Arrangement;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** The waves that arrive in each region round each axis, through that region's own Green's function. */
final class IncidentByRegion {
    final SpaceWaves waves;

    private final List<Meridian> axes;

    /** By axis and region. */
    private final List<Map<Integer, List<PlacedSource>>> sources = new ArrayList<>();

    /** Those that are in some region of their own, and so do not shine on the outside. */
    private final List<PlacedSource> enclosed = new ArrayList<>();

    record PlacedSource(Point position, double z, Complex amplitude) {
        SourceRow row() {
            return new SourceRow(z, List.of(new Incident.LineSource(position, amplitude)));
        }
    }

    /** It throws for a source that is where no waves are. */
    IncidentByRegion(List<Meridian> axes, SpaceWaves waves, double tolerance) {
        this.axes = axes;
        this.waves = waves;
        axes.forEach(axis -> sources.add(new TreeMap<>()));
        for (SourceRow row : waves.rows()) {
            row.sources()
                    .forEach(source ->
                            place(new PlacedSource(source.position(), row.z(), source.amplitude()), tolerance));
        }
    }

    private void place(PlacedSource source, double tolerance) {
        Point given = source.position;
        String name = "the source at (" + (float) given.x() + ", " + (float) given.y() + ", " + (float) source.z + ")";
        for (int a = 0; a < axes.size(); a++) {
            Meridian axis = axes.get(a);
            Optional<Map.Entry<Integer, Point>> placed = SourcePlacement.place(
                    axis.arrangement(),
                    new Point(axis.radius(given.x(), source.z), given.y()),
                    name + (axes.size() > 1 ? ", by " + axis.name() + "," : ""),
                    tolerance);
            if (placed.isEmpty()) {
                return;
            } else if (placed.get().getKey() != axis.arrangement().farRegion()) {
                sources.get(a)
                        .computeIfAbsent(placed.get().getKey(), key -> new ArrayList<>())
                        .add(new PlacedSource(
                                new Point(given.x(), placed.get().getValue().y()), source.z, source.amplitude));
                enclosed.add(source);
                return;
            }
        }
        for (int a = 0; a < axes.size(); a++) {
            sources.get(a)
                    .computeIfAbsent(axes.get(a).arrangement().farRegion(), key -> new ArrayList<>())
                    .add(source);
        }
    }

    /** By region, for one axis. */
    Map<Integer, SpaceField> at(int axis, GreenAccuracy accuracy) {
        Arrangement arrangement = axes.get(axis).arrangement();
        Map<Integer, SpaceField> fields = new TreeMap<>();
        for (int region = 0; region < arrangement.media().size(); region++) {
            SpaceWaves own = new SpaceWaves(
                    arrangement.media().get(region).background(),
                    rows(sources.get(axis).getOrDefault(region, List.of())),
                    arrangement.isLitFromAfar(region) ? waves.fromAfar() : List.of());
            if (!own.rows().isEmpty() || !own.fromAfar().isEmpty()) {
                fields.put(region, own.unscattered(accuracy));
            }
        }
        return fields;
    }

    private static List<SourceRow> rows(List<PlacedSource> some) {
        return some.stream().map(PlacedSource::row).toList();
    }

    /** What the incident field has, and the outside does not get directly. */
    SpaceWaves withheld() {
        return new SpaceWaves(waves.medium(), rows(enclosed), List.of());
    }

    /** Those that shine on some region round an axis. */
    List<PlacedSource> sources(int axis) {
        return sources.get(axis).values().stream().flatMap(List::stream).toList();
    }
}
