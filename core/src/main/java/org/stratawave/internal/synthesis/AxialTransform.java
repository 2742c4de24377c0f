package org.stratawave.internal.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.estimate.ToleranceWarnings;
import org.stratawave.internal.field.Fields;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.scene.Scene;
import org.stratawave.internal.solve.Outcome;
import org.stratawave.internal.solve.Settings;
import org.stratawave.value.Complex;

/**
 * Point sources beside bodies that run on along z. What the boundaries radiate is (1/π)∫cos(κz)·u(x, y; k² − κ²)dκ. Each
 * evaluation estimates its own error, and solves more plane problems if those at hand do not serve its targets.
 */
public final class AxialTransform {
    /** The first path resolves targets up to so many times the scene's size away. */
    private static final double FAR = 100;

    /** The steps at κ = 0 are this share of the width that the integrand has there. */
    private static final double FINE = 0.25;

    /** Where that is too coarse, as near a mode's cut-off, they shrink by this factor. */
    private static final double FINER = 30;

    /** Each rule's own error may take this share of the tolerance. */
    private static final double SHARE = 0.3;

    private static final int MOST_TRIES = 5;
    private static final double MOST_RADIANS_FOR_BACKWARD_WAVES = 5000;

    /** The slanting path serves while cos(κz) grows by no more than e to this power, up to its last node. */
    private static final double SLANT_GROWTH = 4;

    /**
     * A source close to a boundary makes a long tail of ever larger problems. For a grid it is cut at this many times
     * the nodes of the first, and a few more; single points may go on to the square of that.
     */
    private static final int LARGER = 3;

    private static final int MORE_NODES = 500;

    private final Scene scene;
    private final List<SourceRow> rows;
    private final double tolerance;
    private final PlaneProblems planes;
    private final PointIncident incident;
    private final Envelope box;
    private final double wavenumber;

    /** By row, the solutions of the plane problem itself. */
    private final List<Outcome> atZero;

    private final double scale;
    private final double slantReach;

    /** The slanting path, and then those that level off, by their reach. */
    private final TreeMap<Double, AxialPath> paths = new TreeMap<>();

    private final boolean fixedNodes;
    private double error;
    private double warned;
    private final List<String> warnings = new ArrayList<>();

    /** Solves enough plane problems for any target that is near the sources' z. */
    public AxialTransform(Scene scene, List<SourceRow> rows, Settings settings) {
        this.scene = scene;
        this.rows = rows;
        tolerance = settings.tolerance();
        fixedNodes = settings.nodes() > 0;
        planes = new PlaneProblems(scene, rows, settings);

        box = scene.bounds();
        rows.forEach(row -> row.sources()
                .forEach(source -> box.expandToInclude(
                        source.position().x(), source.position().y())));
        wavenumber = 1.1 * scene.greatestWavenumber(new Heights(box.getMinY(), box.getMaxY()));
        AxialPath path = AxialPath.of(finest(FAR * box.getDiameter()), leastReach(), tolerance);
        paths.put(path.reach(), path);
        atZero = planes.map(List.of(Complex.ZERO), AxialPass.firstTolerance(tolerance), PlaneProblems.Plane::outcomes)
                .get(0);
        incident = new PointIncident(
                scene.medium(),
                IntStream.range(0, rows.size())
                        .mapToObj(k -> new SourceRow(
                                rows.get(k).z(),
                                atZero.get(k).fields().incident().sources()))
                        .toList(),
                GreenAccuracy.ofField(tolerance / 10));
        AxialPass pass = new AxialPass(planes, path, tolerance, wavenumber);
        PathSurvey survey = new PathSurvey(path);
        pass.run(survey, 0, mostNodes(1));
        scale = Math.max(Double.MIN_NORMAL, pass.datum());
        slantReach = path.reach() > 0
                ? 0
                : SLANT_GROWTH / path.node(pass.length() - 1).kappa().re();
        note(survey.error / scale + path.expectedError(), planeCause());
    }

    /** Takes the data on the boundaries for the terms, since no scattered field is larger. */
    private static final class PathSurvey implements AxialPass.Visitor<Double> {
        private final AxialPath path;
        private double error;

        PathSurvey(AxialPath path) {
            this.path = path;
        }

        @Override
        public Double prepare(PlaneProblems.Plane plane) {
            return plane.arriving();
        }

        @Override
        public double add(int index, PlaneProblems.Plane plane, Double datum) {
            double weight = path.node(index).weight().abs();
            error += weight * plane.error();
            return weight * datum;
        }
    }

    private int mostNodes(int power) {
        return (int) Math.pow(LARGER, power) * (first().nodes() + MORE_NODES);
    }

    /** Each backward wave gives the integrand a branch point beneath the axis, so the path must level off above those. */
    private double leastReach() {
        double reach = scene.medium().backwardWaves().stream()
                .mapToDouble(xi -> AxialPath.reachAbove(-xi.im()))
                .reduce(0, Math::max);
        Require.that(
                reach * wavenumber < MOST_RADIANS_FOR_BACKWARD_WAVES,
                "a point source beside a body cannot be combined with a solid layer whose backward waves have so little loss:"
                        + " give it more loss, or use a line source");
        return reach;
    }

    /** A wave that has gone a distance L falls off from κ = 0 as exp(−|κ|²L/2k), and its branch point is at k. */
    private double finest(double distance) {
        double y = box.centre().y, k = scene.medium().rate(y, y), width = Math.sqrt(k / distance);
        // One that returns from a turning line has gone 2k²/g.
        double gradient = scene.medium().strata().endGradient();
        return FINE * Math.min(Math.min(k, width), gradient > 0 ? Math.sqrt(gradient / (2 * k)) : width);
    }

    /** The solution of the plane problem itself, κ = 0. */
    public Outcome first() {
        return atZero.get(0);
    }

    public int planeSolves() {
        return planes.count();
    }

    /** The largest so far, relative to the largest incident wave on the boundaries. */
    public synchronized double error() {
        return error;
    }

    public synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** What the checks of the sources' own fields have found, on the scale of the error. */
    public double checkedError() {
        return incident.accuracy().absoluteError() / scale;
    }

    /** Of some of the rows. */
    public PointIncident incident(List<Integer> chosen) {
        return new PointIncident(
                incident.medium(), chosen.stream().map(incident.rows()::get).toList(), incident.accuracy());
    }

    /** What comes straight from a source is singular along its axis in every plane, so it is found in space. Only the chosen rows radiate. */
    public SpaceValues at(List<Integer> chosen, Targets targets, IntToDoubleFunction z, Fields.FieldChoice choice) {
        SpaceValues sum = potentials(chosen, targets, z);
        for (int k : chosen) {
            for (Fields.DirectTerm term : atZero.get(k).fields().directTerms(targets, choice)) {
                BitSet wanted = new BitSet();
                IntStream.of(term.targets()).forEach(wanted::set);
                SourceRow row = new SourceRow(rows.get(k).z(), term.waves().sources());
                SpaceValues direct = new PointIncident(term.waves().medium(), List.of(row), incident.accuracy())
                        .at(targets, z, wanted::get);
                wanted.stream().forEach(i -> sum.add(Complex.of(term.sign()), direct, i));
            }
        }
        return sum;
    }

    private synchronized SpaceValues potentials(List<Integer> chosen, Targets targets, IntToDoubleFunction z) {
        double reach = reach(targets, z);
        AxialPath path = pathFor(reach);
        for (int tries = 1; ; tries++) {
            AxialSum sum = new AxialSum(path, rows, chosen, targets, z);
            AxialPass pass = new AxialPass(planes, path, tolerance, wavenumber);
            pass.run(sum, scale, mostNodes(targets.lattice() == null ? 2 : 1));
            AxialSum.Errors errors = sum.errors();
            // Errors of the plane solutions show as roughness too, and a finer rule would not lessen them.
            double allowed = Math.max(SHARE * tolerance * scale, errors.planes()), tail = Math.min(pass.tail(), scale);
            if (tries == MOST_TRIES || Math.max(errors.nearZero(), errors.step()) <= Math.max(allowed, tail)) {
                double rule = errors.nearZero() + errors.step();
                note(
                        (errors.planes() + rule + tail) / scale,
                        tail > errors.planes() + rule
                                ? "a source is very near a boundary, and so is a point or its image: those farther off are not affected"
                                : rule > errors.planes()
                                        ? "the integral along z does not settle, as at a guided wave's cut-off"
                                        : planeCause());
                return sum.values;
            }
            path = errors.nearZero() > allowed ? path.finerAtZero(FINER) : path.halved();
            paths.put(path.reach(), path);
        }
    }

    /** At each target: the errors of the plane problems there, and that of the integral for all of them. */
    public synchronized double[] errorsAt(List<Integer> chosen, Targets targets, IntToDoubleFunction z) {
        AxialPath path = pathFor(reach(targets, z));
        AxialSum sum = new AxialSum(path, rows, chosen, targets, z);
        AxialPass pass = new AxialPass(planes, path, tolerance, wavenumber);
        pass.run(sum, scale, mostNodes(2));
        double[] errors = new double[targets.size()];
        Arrays.fill(errors, sum.errors().step() + sum.errors().nearZero() + Math.min(pass.tail(), scale));
        for (int index = 0; index < pass.length(); index++) {
            AxialPath.AxialNode node = path.node(index);
            for (int r : chosen) {
                double[] own = planes.at(node.kappa()).outcomes().get(r).errorsAt(targets);
                double origin = rows.get(r).z();
                Arrays.setAll(
                        errors,
                        i -> errors[i]
                                + node.weight().abs()
                                        * Math.cosh(node.kappa().im() * (z.applyAsDouble(i) - origin))
                                        * own[i]);
            }
        }
        return errors;
    }

    private double reach(Targets targets, IntToDoubleFunction z) {
        DoubleSummaryStatistics all =
                IntStream.range(0, targets.size()).mapToDouble(z).summaryStatistics();
        return rows.stream()
                .mapToDouble(row -> Math.max(all.getMax() - row.z(), row.z() - all.getMin()))
                .max()
                .orElse(0);
    }

    /** One that is known, or else one that reaches a little further than it must. */
    private AxialPath pathFor(double reach) {
        Map.Entry<Double, AxialPath> known = paths.ceilingEntry(reach <= slantReach ? 0 : reach);
        if (known != null) {
            return known.getValue();
        }
        double rounded = Math.max(Math.pow(2, Math.ceil(4 * Math.log(reach) / Math.log(2)) / 4), reach);
        return paths.computeIfAbsent(
                rounded, key -> AxialPath.of(paths.firstEntry().getValue().finest(), key, tolerance));
    }

    private String planeCause() {
        return planes.firstWarning()
                .map(warning -> "in a plane problem " + warning)
                .orElse("the errors of the plane problems add up");
    }

    private void note(double estimate, String cause) {
        if (estimate > Math.max(fixedNodes ? ToleranceWarnings.POOR : tolerance, 2 * warned)) {
            warned = estimate;
            warnings.add(
                    fixedNodes
                            ? ToleranceWarnings.withFixedNodes(estimate, cause)
                            : ToleranceWarnings.of(tolerance, estimate, cause));
        }
        error = Math.max(error, estimate);
    }
}
