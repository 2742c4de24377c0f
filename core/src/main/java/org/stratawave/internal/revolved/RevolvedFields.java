package org.stratawave.internal.revolved;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stratawave.internal.field.Fields;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.synthesis.SpaceField;
import org.stratawave.internal.synthesis.SpaceValues;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Complex;

/** The fields of some layers round their axes, and of the waves that caused them. They are NaN where no waves are. Any thread may use it. */
public final class RevolvedFields {
    /** That of the sources' own fields. */
    public final GreenAccuracy accuracy;

    final List<AxisLayers> axes;
    final List<Harmonics> unknowns;
    final IncidentByRegion incidence;

    /** A region round one axis; or with no axis, −1, the outside of them all. */
    private record AxisRegion(int axis, int region) {
        static final AxisRegion OUTSIDE = new AxisRegion(-1, 0);
    }

    RevolvedFields(
            List<AxisLayers> axes, List<Harmonics> unknowns, IncidentByRegion incidence, GreenAccuracy accuracy) {
        this.axes = axes;
        this.unknowns = unknowns;
        this.incidence = incidence;
        this.accuracy = accuracy;
    }

    RevolvedFields with(List<Harmonics> others) {
        return new RevolvedFields(axes, others, incidence, accuracy);
    }

    /** The waves as they would be with no bodies. */
    public SpaceField incident() {
        return incidence.waves.unscattered(accuracy);
    }

    public SpaceField field(Fields.FieldChoice choice) {
        return (targets, z) -> at(targets, z, Optional.of(choice));
    }

    /** What the layers alone radiate. */
    SpaceField potentials() {
        return (targets, z) -> at(targets, z, Optional.empty());
    }

    private SpaceValues at(Targets given, IntToDoubleFunction z, Optional<Fields.FieldChoice> choice) {
        Targets targets = given.onto(incidence.waves.medium().slab());
        SpaceValues result = SpaceValues.forAll(targets);
        regionsOf(targets, z).forEach((place, chosen) -> {
            if (place.region == Piece.SOLID) {
                IntStream.of(chosen).forEach(result::setUndefined);
                return;
            }
            for (int a = 0; a < axes.size(); a++) {
                if (place.axis < 0 || place.axis == a) {
                    axes.get(a)
                            .field(
                                    unknowns.get(a),
                                    place.axis < 0 ? axes.get(a).domain.farRegion() : place.region)
                            .addAt(Complex.ONE, targets, z, chosen, result);
                }
            }
            choice.ifPresent(own -> directWaves(place, own)
                    .forEach((sign, waves) -> waves.addAt(Complex.of(sign), targets, z, chosen, result)));
        });
        return result;
    }

    /** By their signs. Outside, the same waves are not added and taken away, which would lose a weak scattered field. */
    private Map<Integer, SpaceField> directWaves(AxisRegion place, Fields.FieldChoice choice) {
        boolean scattered = choice == Fields.FieldChoice.SCATTERED;
        if (place.axis < 0 && scattered) {
            return incidence.withheld().rows().isEmpty()
                    ? Map.of()
                    : Map.of(-1, incidence.withheld().unscattered(accuracy));
        }
        Map<Integer, SpaceField> waves = new TreeMap<>(scattered ? Map.of(-1, incident()) : Map.of());
        SpaceField arriving = incidence
                .at(Math.max(0, place.axis), accuracy)
                .get(place.axis < 0 ? axes.get(0).domain.farRegion() : place.region);
        if (arriving != null) {
            waves.put(1, arriving);
        }
        return waves;
    }

    private Map<AxisRegion, int[]> regionsOf(Targets targets, IntToDoubleFunction z) {
        AxisRegion[] places = new AxisRegion[targets.size()];
        Arrays.fill(places, AxisRegion.OUTSIDE);
        for (int a = 0; a < axes.size(); a++) {
            int[] regions = axes.get(a).regionsOf(targets, z);
            for (int i = 0; i < regions.length; i++) {
                places[i] = regions[i] != Piece.SOLID
                                && regions[i] == axes.get(a).domain.farRegion()
                        ? places[i]
                        : new AxisRegion(a, regions[i]);
            }
        }
        Map<AxisRegion, IntStream.Builder> builders = new LinkedHashMap<>();
        IntStream.range(0, places.length)
                .forEach(i -> builders.computeIfAbsent(places[i], key -> IntStream.builder())
                        .add(i));
        Map<AxisRegion, int[]> members = new LinkedHashMap<>();
        builders.forEach((place, builder) -> members.put(place, builder.build().toArray()));
        return members;
    }
}
