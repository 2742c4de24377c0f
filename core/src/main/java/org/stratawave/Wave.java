package org.stratawave;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.incident.Forcing;
import org.stratawave.internal.incident.Incident;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.revolved.SpaceWaves;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.synthesis.SourceRow;
import org.stratawave.internal.synthesis.SpaceField;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** An incident wave. */
public final class Wave {
    final WaveForm form;
    private final Complex amplitude;

    private Wave(WaveForm form, Complex amplitude) {
        this.form = form;
        this.amplitude = amplitude;
    }

    private static Point position(double x, double y) {
        return new Point(Require.finite(x, "the source's x"), Require.finite(y, "the source's y"));
    }

    /** {@return Φ(·, source): the wave of a line source, which runs on without end along z} */
    public static Wave source(double x, double y) {
        return new Wave(new WaveForm.FromLine(position(x, y)), Complex.ONE);
    }

    /** {@return the wave of a source at a point in space, which looks like exp(ikr)/4πr nearby} It cannot be mixed with other kinds. */
    public static Wave pointSource(double x, double y, double z) {
        return new Wave(new WaveForm.FromPoint(position(x, y), Require.finite(z, "the source's z") + 0.0), Complex.ONE);
    }

    /**
     * {@return an endless line of independent point sources along z, such as traffic} Lanes add in energy, so they have no one field, and only a
     * {@link BandAnalysis} takes them. They cannot be mixed with other kinds.
     *
     * @param power in decibels re 1 pW for each metre of its length
     */
    public static Wave lane(double x, double y, Spectrum power) {
        return new Wave(new WaveForm.FromLane(position(x, y), power), Complex.ONE);
    }

    /**
     * {@return the medium's own plane wave, exp(iξx)·Ai((ξ² − E − g·y)/|g|^(2/3))} In a uniform medium it is
     * exp(iξx + i√(E − ξ²)·y), which travels or decays upwards.
     */
    public static Wave plane(double xi) {
        return new Wave(new WaveForm.PlaneByWavenumber(Require.finite(xi, "the horizontal wavenumber")), Complex.ONE);
    }

    /** {@return a plane wave that travels at an angle anticlockwise from the x axis} With layers or loss, that is its angle in the
     * half-space that it comes from, where it is exp(ik(x·cos θ + y·sin θ)). */
    public static Wave planeAtAngle(double radians) {
        return new Wave(new WaveForm.PlaneByAngle(Require.finite(radians, "the angle")), Complex.ONE);
    }

    /** {@return the same, turned about the y axis from x towards z} Unless the azimuth is zero, the bodies must be {@linkplain Shape#revolved() revolved}. */
    public static Wave planeAtAngle(double radians, double azimuth) {
        return azimuth == 0
                ? planeAtAngle(radians)
                : new Wave(
                        new WaveForm.ObliquePlane(
                                Require.finite(radians, "the angle"), Require.finite(azimuth, "the azimuth")),
                        Complex.ONE);
    }

    /**
     * {@return a Gaussian beam, which across its waist is exp(−s²/waist²) less the waves that do not travel} It travels at an angle anticlockwise from the x axis. One that
     * comes out of a uniform half-space has the waist that it would have without the layers.
     */
    public static Wave beam(Point centre, double radians, double waist) {
        return new Wave(
                new WaveForm.GaussianBeam(
                        position(centre.x(), centre.y()),
                        Require.finite(radians, "the angle"),
                        Require.positive(waist, "the waist")),
                Complex.ONE);
    }

    /** {@return one of the {@linkplain Medium#guidedModes guided modes}, f(y)·exp(iξx)} They count from 1. */
    public static Wave guided(int number) {
        return guided(number, 1);
    }

    /** {@return the same for one that travels towards smaller x} */
    public static Wave guidedLeftwards(int number) {
        return guided(number, -1);
    }

    private static Wave guided(int number, int direction) {
        Require.that(number >= 1, "guided modes count from 1, but this is " + number);
        return new Wave(new WaveForm.OfGuidedMode(number, direction), Complex.ONE);
    }

    /** {@return this wave with its amplitude multiplied} */
    public Wave times(Complex factor) {
        Require.finite(factor.abs(), "the amplitude");
        Require.that(getPower() == null, "a lane has a power, and no amplitude");
        return new Wave(form, amplitude.times(factor));
    }

    /** {@return where a source is, or null for a plane wave} */
    public @Nullable Point getPosition() {
        return form instanceof WaveForm.FromSource source ? source.position() : null;
    }

    /** Its two ends, or none if this is no beam. */
    List<Point> waist() {
        if (!(form instanceof WaveForm.GaussianBeam beam)) {
            return List.of();
        }
        Point across = new Point(-Math.sin(beam.radians()), Math.cos(beam.radians())).times(beam.waist());
        return List.of(beam.centre().minus(across), beam.centre().plus(across));
    }

    /** {@return where a point source is along z, or null for any other wave} */
    public @Nullable Double getZ() {
        return form instanceof WaveForm.FromPoint source ? source.z() : null;
    }

    /** {@return the power of a lane, or null for any other wave} */
    public @Nullable Spectrum getPower() {
        return form instanceof WaveForm.FromLane lane ? lane.power() : null;
    }

    /** Of a lane. It throws, and names the lane, if its spectrum does not fit the bands. */
    List<Double> powersIn(List<Band> bands) {
        try {
            return Optional.ofNullable(getPower())
                    .orElseThrow(() -> new IllegalArgumentException("there is no power"))
                    .levelsIn(bands);
        } catch (IllegalArgumentException misfit) {
            throw new IllegalArgumentException("for the " + this + ", " + misfit.getMessage(), misfit);
        }
    }

    /** {@return the factor of this wave, at first 1} */
    public Complex getAmplitude() {
        return amplitude;
    }

    /** The point sources among some waves. */
    static List<SourceRow> rows(List<Wave> waves) {
        Map<Double, List<Incident.LineSource>> byZ = new TreeMap<>();
        for (Wave wave : waves) {
            if (wave.form instanceof WaveForm.FromPoint source) {
                byZ.computeIfAbsent(source.z(), key -> new ArrayList<>())
                        .add(new Incident.LineSource(source.position(), wave.amplitude));
            }
        }
        return byZ.entrySet().stream()
                .map(row -> new SourceRow(row.getKey(), row.getValue()))
                .toList();
    }

    /** Those of a problem in space, which has no line source. */
    static SpaceWaves inSpace(Background background, List<Wave> waves) {
        List<SpaceField> fromAfar = new ArrayList<>();
        for (Wave wave : waves) {
            if (wave.form instanceof WaveForm.ObliquePlane oblique) {
                fromAfar.add(SpaceField.of(
                        sum(background, List.of(planeAtAngle(oblique.radians()).times(wave.amplitude))),
                        oblique.azimuth()));
            } else if (wave.form instanceof WaveForm.FromAfar) {
                fromAfar.add(SpaceField.of(sum(background, List.of(wave))));
            }
        }
        return new SpaceWaves(background, rows(waves), fromAfar);
    }

    static Forcing forcing(Background background, List<Wave> waves, Optional<Function<Point, Complex>> data) {
        return new Forcing(
                sum(background, waves),
                data,
                waves.stream().anyMatch(wave -> wave.getPower() != null) ? "lane" : "source");
    }

    static Incident sum(Background background, List<Wave> waves) {
        List<Incident.LineSource> sources = new ArrayList<>();
        List<Incident.Other> others = new ArrayList<>();
        for (Wave wave : waves) {
            if (wave.form instanceof WaveForm.FromSource source) {
                sources.add(new Incident.LineSource(source.position(), wave.amplitude));
            } else if (wave.form instanceof WaveForm.FromAfar plane) {
                others.add(new Incident.Other(plane.in(background), wave.amplitude));
            }
        }
        return new Incident(background, sources, others);
    }

    @Override
    public String toString() {
        return signature();
    }

    /** Study journals of format 1 hold a hash of this text, so it must never change. */
    String signature() {
        return form.signature();
    }

    Description describe() {
        return form.addTo(Description.of("Wave").with("amplitude", amplitude));
    }
}
