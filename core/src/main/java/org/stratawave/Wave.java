package org.stratawave;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.incident.Incident;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.synthesis.SourceRow;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** An incident wave. */
public final class Wave {
    private final @Nullable Point position;

    /** A plane wave's ξ, or its angle. */
    private final double direction;

    private final boolean byAngle;
    private final Complex amplitude;

    /** Only a point source has one. */
    private final @Nullable Double z;

    private Wave(@Nullable Point position, double direction, boolean byAngle, Complex amplitude) {
        this(position, direction, byAngle, amplitude, null);
    }

    private Wave(@Nullable Point position, double direction, boolean byAngle, Complex amplitude, @Nullable Double z) {
        this.z = z;
        this.position = position;
        this.direction = direction;
        this.byAngle = byAngle;
        this.amplitude = amplitude;
    }

    /** {@return Φ(·, source): the wave of a line source, which runs on without end along z} */
    public static Wave source(double x, double y) {
        Point position = new Point(Require.finite(x, "the source's x"), Require.finite(y, "the source's y"));
        return new Wave(position, 0, false, Complex.ONE);
    }

    /** {@return the wave of a source at a point in space, which looks like exp(ikr)/4πr nearby} It cannot be mixed with other kinds. */
    public static Wave pointSource(double x, double y, double z) {
        return new Wave(source(x, y).position, 0, false, Complex.ONE, Require.finite(z, "the source's z") + 0.0);
    }

    /**
     * {@return the medium's own plane wave, exp(iξx)·Ai((ξ² − E − g·y)/|g|^(2/3))} In a uniform medium it is
     * exp(iξx + i√(E − ξ²)·y), which travels or decays upwards.
     */
    public static Wave plane(double xi) {
        return new Wave(null, Require.finite(xi, "the horizontal wavenumber"), false, Complex.ONE);
    }

    /** {@return a plane wave that travels at an angle anticlockwise from the x axis} The medium must be uniform. */
    public static Wave planeAtAngle(double radians) {
        return new Wave(null, Require.finite(radians, "the angle"), true, Complex.ONE);
    }

    /** {@return this wave with its amplitude multiplied} */
    public Wave times(Complex factor) {
        Require.finite(factor.abs(), "the amplitude");
        return new Wave(position, direction, byAngle, amplitude.times(factor), z);
    }

    /** {@return where a source is, or null for a plane wave} */
    public @Nullable Point getPosition() {
        return position;
    }

    /** {@return where a point source is along z, or null for any other wave} */
    public @Nullable Double getZ() {
        return z;
    }

    /** {@return the factor of this wave, at first 1} */
    public Complex getAmplitude() {
        return amplitude;
    }

    /** The point sources among some waves. */
    static List<SourceRow> rows(List<Wave> waves) {
        Map<Double, List<Incident.LineSource>> byZ = new TreeMap<>();
        for (Wave wave : waves) {
            if (wave.position != null && wave.z != null) {
                byZ.computeIfAbsent(wave.z, key -> new ArrayList<>())
                        .add(new Incident.LineSource(wave.position, wave.amplitude));
            }
        }
        return byZ.entrySet().stream()
                .map(row -> new SourceRow(row.getKey(), row.getValue()))
                .toList();
    }

    static Incident sum(Medium medium, List<Wave> waves) {
        Background background = medium.background();
        List<Incident.LineSource> sources = new ArrayList<>();
        List<Incident.Other> others = new ArrayList<>();
        for (Wave wave : waves) {
            if (wave.position != null) {
                sources.add(new Incident.LineSource(wave.position, wave.amplitude));
            } else {
                others.add(new Incident.Other(
                        wave.byAngle
                                ? background.planeWaveAtAngle(wave.direction)
                                : background.planeWave(wave.direction),
                        wave.amplitude));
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
        if (position != null && z != null) {
            return "point source at (" + position.x() + ", " + position.y() + ", " + z + ")";
        }
        return position != null
                ? "source at (" + position.x() + ", " + position.y() + ")"
                : "plane wave, " + (byAngle ? "angle " : "ξ = ") + direction;
    }

    Description describe() {
        return Description.of("Wave")
                .with("position", position)
                .with("direction", direction)
                .with("byAngle", byAngle)
                .with("amplitude", amplitude)
                .with("z", z);
    }
}
