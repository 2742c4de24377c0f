package org.stratawave.internal.field;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.incident.Incident;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.NearOrders;
import org.stratawave.internal.mesh.PointLocator;
import org.stratawave.internal.scene.RegionMedium;
import org.stratawave.internal.topology.CutWindow;
import org.stratawave.internal.volume.VolumeField;
import org.stratawave.value.Complex;

/**
 * The fields of a solved problem. They are NaN where no waves are.
 *
 * @param incident the field that there would be without the bodies
 * @param regions by number, those that waves enter
 * @param besideWindows in each window of the cuts, the field is the sum of these regions' own. See "Fields" in docs/method/slopes.md.
 * @param accuracy that of the potentials' Green's functions
 * @param interior the field in any graded regions
 */
public record Fields(
        Mesh mesh,
        PointLocator locator,
        Incident incident,
        List<RegionField> regions,
        Map<CutWindow, Set<Integer>> besideWindows,
        GreenAccuracy accuracy,
        Optional<VolumeField> interior) {
    public Fields with(VolumeField elements) {
        return new Fields(mesh, locator, incident, regions, besideWindows, accuracy, Optional.of(elements));
    }

    /** On the same panels, with other near rules. */
    private Fields on(Mesh other) {
        return new Fields(
                other,
                locator,
                incident,
                regions.stream()
                        .map(region -> new RegionField(region.medium, region.potential.on(other), region.arriving))
                        .toList(),
                besideWindows,
                accuracy,
                interior);
    }

    /** A region's total field is its potential plus what arrives in it. */
    public record RegionField(RegionMedium medium, LayerPotential potential, Incident arriving) {}

    /** The whole field, or that less the incident one. */
    public enum FieldChoice {
        SCATTERED,
        TOTAL
    }

    /** Some waves that are to be added (1) or taken away (−1) at some targets. */
    public record DirectTerm(Incident waves, int sign, int[] targets) {}

    private record SignedWaves(Incident waves, int sign) {}

    public FieldValues at(Targets given, FieldChoice choice) {
        if (given.accuracy() > mesh.near.accuracy()) {
            return on(mesh.with(new NearOrders(given.accuracy()))).at(given, choice);
        }
        Targets targets = ontoWalls(given);
        TargetRegions places = regionsOf(targets);
        FieldValues result = potentials(targets, places);
        for (DirectTerm term : directTerms(targets, places, choice)) {
            FieldValues values = term.waves.at(targets);
            Complex sign = Complex.of(term.sign);
            for (int i : term.targets) {
                result.add(sign, values, i);
            }
        }
        return result;
    }

    /** What the boundaries radiate. With the {@link #directTerms} it makes a field. */
    public FieldValues potentials(Targets given) {
        Targets targets = ontoWalls(given);
        return potentials(targets, regionsOf(targets));
    }

    /** What comes straight from the sources. */
    public List<DirectTerm> directTerms(Targets given, FieldChoice choice) {
        Targets targets = ontoWalls(given);
        return directTerms(targets, regionsOf(targets), choice);
    }

    /** Empty where no waves are. */
    public Optional<RegionMedium> mediumAt(double x, double y) {
        int region = locator.region(x, y);
        return hasWaves(region) ? Optional.of(regions.get(region).medium) : Optional.empty();
    }

    private boolean hasWaves(int region) {
        return region >= 0 && region < regions.size();
    }

    private Targets ontoWalls(Targets given) {
        return incident.medium().slab().walls().isEmpty() ? given : given.moved(locator::ontoWalls);
    }

    private TargetRegions regionsOf(Targets targets) {
        return new TargetRegions(mesh, locator, targets, besideWindows);
    }

    private FieldValues potentials(Targets targets, TargetRegions places) {
        FieldValues result = FieldValues.forAll(targets);
        for (int region = 0; region < regions.size(); region++) {
            int[] reached = places.reachedBy(region);
            if (reached.length > 0 && regions.get(region).medium.isGraded()) {
                new InteriorPotential(interior.orElseThrow(), region, regions.get(region).arriving, locator)
                        .add(targets, reached, places.near(reached), result);
            } else if (reached.length > 0) {
                regions.get(region).potential.add(targets, reached, places.near(reached), locator, result);
            }
        }
        for (int i = 0; i < targets.size(); i++) {
            if (!hasWaves(places.region(i))) {
                result.set(i, Complex.NAN, Complex.NAN, Complex.NAN);
            }
            if (result.hasGradient() && places.isNear(i) && locator.isAtCorner(targets.point(i))) {
                result.setGradient(i, Complex.NAN, Complex.NAN);
            }
        }
        return result;
    }

    /** Regions that need the same waves share a term, so that those are evaluated once. */
    private List<DirectTerm> directTerms(Targets targets, TargetRegions places, FieldChoice choice) {
        Map<SignedWaves, IntStream.Builder> terms = new LinkedHashMap<>();
        for (int region = 0; region < regions.size(); region++) {
            Incident arriving = regions.get(region).arriving;
            if (places.alsoBy(region).length > 0 && !arriving.isNone()) {
                IntStream.of(places.alsoBy(region))
                        .forEach(terms.computeIfAbsent(new SignedWaves(arriving, 1), key -> IntStream.builder()));
            }
            if (places.in(region).length == 0) {
                continue;
            }
            for (SignedWaves each : directWaves(arriving, choice)) {
                IntStream.Builder chosen = terms.computeIfAbsent(each, key -> IntStream.builder());
                // Beyond a wall's level nothing is incident, so in a cutting all of the field is scattered.
                Slab slab = each.waves.medium().slab();
                for (int i : places.in(region)) {
                    if (slab.walls().isEmpty() || slab.holds(targets.point(i).y())) {
                        chosen.add(i);
                    }
                }
            }
        }
        return terms.entrySet().stream()
                .map(term -> new DirectTerm(
                        term.getKey().waves,
                        term.getKey().sign,
                        term.getValue().build().toArray()))
                .toList();
    }

    /** In the scene's own medium the same waves are not added and taken away, which would lose a weak scattered field. */
    private List<SignedWaves> directWaves(Incident arriving, FieldChoice choice) {
        Stream<SignedWaves> all = choice == FieldChoice.TOTAL
                ? Stream.of(new SignedWaves(arriving, 1))
                : arriving.medium().equals(incident.medium())
                        ? Stream.of(new SignedWaves(incident.without(arriving), -1))
                        : Stream.of(new SignedWaves(arriving, 1), new SignedWaves(incident, -1));
        return all.filter(each -> !each.waves.isNone()).toList();
    }
}
