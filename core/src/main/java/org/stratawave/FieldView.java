package org.stratawave;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.internal.field.Fields;
import org.stratawave.internal.field.Flux;
import org.stratawave.internal.field.RangeMean;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.incident.Incident;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.WaveField;
import org.stratawave.internal.kernel.stratified.StratifiedMedium;
import org.stratawave.internal.modes.guided.IncoherentModeSum;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.synthesis.SpaceField;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** A field as a function of two coordinates: a plane problem's own, or a section of one in space. */
sealed interface FieldView {
    WaveField values();

    /** The whole field of which this is a section. */
    SpaceField space();

    default FieldView atZ(double z) {
        return new VerticalSection(space(), z);
    }

    default Complex flux(Contour curve) {
        throw new IllegalArgumentException(
                "flux cannot be combined with a point source, whose energy also leaves along z");
    }

    /** The field of line sources or plane waves, and its flux through any curve. */
    record InPlane(WaveField values, Function<Contour, Complex> through) implements FieldView {
        static InPlane of(Incident incident) {
            return new InPlane(incident, curve -> Flux.through(curve, incident, incident, null));
        }

        static InPlane of(Fields fields, Fields.FieldChoice choice) {
            WaveField values = targets -> fields.at(targets, choice);
            return new InPlane(values, curve -> Flux.through(curve, values, fields.incident(), fields));
        }

        @Override
        public SpaceField space() {
            throw new IllegalArgumentException(
                    "z was given, but there is no point source: a line source or a plane wave is the same at every z");
        }

        @Override
        public Complex flux(Contour curve) {
            return through.apply(curve);
        }
    }

    /** The section at some z. */
    record VerticalSection(SpaceField space, double z) implements FieldView {
        @Override
        public WaveField values() {
            return space.upright(z);
        }
    }

    /** The section at some height, whose second coordinate is z. */
    record HorizontalSection(SpaceField space, double height) implements FieldView {
        @Override
        public WaveField values() {
            return space.level(height);
        }
    }

    /** The size of a field, averaged in energy, in the plane of another view. */
    record Averaged(FieldView plane, WaveField values, UnaryOperator<FieldView> averaging) implements FieldView {
        @Override
        public FieldView atZ(double z) {
            return averaging.apply(plane.atZ(z));
        }

        @Override
        public SpaceField space() {
            throw new IllegalArgumentException(
                    "an averaged field has no gradient, and a level plane must be chosen before averaging");
        }

        @Override
        public Complex flux(Contour curve) {
            throw new IllegalArgumentException("an averaged field has no phase, and so no flux");
        }

        /** The energies of the guided modes, added. */
        static Averaged ofModes(Problem problem, FieldView plane) {
            Require.that(
                    problem.isEmpty(),
                    "a sum over modes needs a flat medium with no bodies: take a mean over range instead");
            IncoherentModeSum sum = new IncoherentModeSum(
                    problem.getMedium().background(),
                    problem.getWaves().stream()
                            .map(wave -> new IncoherentModeSum.ModeSource(
                                    Optional.ofNullable(wave.getPosition())
                                            .orElseThrow(() -> new IllegalArgumentException(
                                                    "a sum over modes needs a source, and no plane wave")),
                                    Objects.requireNonNullElse(wave.getZ(), 0.0),
                                    wave.getAmplitude()))
                            .toList(),
                    problem.hasPointSources());
            return new Averaged(
                    plane,
                    targets -> {
                        Require.that(targets.quantity() == Targets.Quantity.VALUE, "a sum over modes has no gradient");
                        IntToDoubleFunction x = i -> targets.point(i).x(),
                                second = i -> targets.point(i).y();
                        double[] whole = plane.values().at(targets).value();
                        return new FieldValues(
                                plane instanceof HorizontalSection level
                                        ? sum.at(whole, x, i -> level.height, second)
                                        : sum.at(
                                                whole,
                                                x,
                                                second,
                                                i -> plane instanceof VerticalSection upright ? upright.z : 0),
                                new double[0],
                                new double[0]);
                    },
                    other -> ofModes(problem, other));
        }

        static Averaged overRange(Problem problem, FieldView plane, double length) {
            Require.that(
                    !(plane instanceof HorizontalSection), "a mean over range is taken along x, in an upright plane");
            Background medium = problem.getMedium().background();
            List<Point> sources = problem.getWaves().stream()
                    .map(Wave::getPosition)
                    .filter(Objects::nonNull)
                    .toList();
            double y = sources.isEmpty() ? 0 : sources.get(0).y();
            return new Averaged(
                    plane,
                    targets -> {
                        DoubleSummaryStatistics heights = DoubleStream.concat(
                                        DoubleStream.of(y),
                                        IntStream.range(0, targets.size())
                                                .mapToDouble(
                                                        i -> targets.point(i).y()))
                                .summaryStatistics();
                        double wavenumber = Math.max(
                                medium.rate(heights.getMin(), heights.getMax()),
                                medium instanceof StratifiedMedium layers ? layers.slowestWave() : 0);
                        return new RangeMean(
                                        plane.values(),
                                        length,
                                        wavenumber,
                                        sources.stream()
                                                .map(Point::x)
                                                .distinct()
                                                .toList())
                                .at(targets);
                    },
                    other -> overRange(problem, other, length));
        }
    }
}
