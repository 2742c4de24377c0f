package org.stratawave.internal.incident;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.WaveField;
import org.stratawave.internal.kernel.stratified.StackWaves;
import org.stratawave.internal.kernel.stratified.StratifiedMedium;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * A Gaussian beam that comes from a uniform half-space, as an integral over its plane waves. With q = k·sin φ its integrand is smooth, but for square roots
 * at the critical angles. See "Beams" in docs/method/radiation.md. Any thread may use it.
 */
public final class AngularBeam implements WaveField {
    private static final GaussRule RULE = GaussRule.of(32);

    /** A panel of that rule integrates a wave of so many radians, beside its amplitude. */
    private static final double RADIANS = 44;

    /** The Gaussian ends where it is e to minus this. */
    private static final double FADED = 36;

    /** What the last terms of a panel's polynomial may add to the integral, which is far more than its error. */
    private static final double RESOLVED = 1e-11;

    private static final int MOST_HALVINGS = 24;
    private static final double MOST_NODES = 2e6;

    private final Background medium;
    private final Point centre;
    private final double angle;
    private final double waist;
    private final int side;
    private final Complex wavenumber;
    private final double face;
    private final List<AnglePanel> panels = new ArrayList<>();

    /** Part of the range of φ between two ends, by its share t. If it is crowded, φ goes as −cos πt, which makes a square root at either end smooth. */
    private record AnglePanel(double low, double high, boolean crowded, double from, double to) {
        double phi(double place) {
            double t = from + (to - from) * place;
            return low + (high - low) * (crowded ? (1 - Math.cos(Math.PI * t)) / 2 : t);
        }

        double slope(double place) {
            return (high - low)
                    * (to - from)
                    * (crowded ? Math.PI / 2 * Math.sin(Math.PI * (from + (to - from) * place)) : 1);
        }

        AnglePanel part(int number, int count) {
            return new AnglePanel(
                    low, high, crowded, from + (to - from) * number / count, from + (to - from) * (number + 1) / count);
        }
    }

    /** Its waist is about a centre, as it would be if the half-space went on. */
    public AngularBeam(Background medium, Point centre, double angle, double waist) {
        this.medium = medium;
        this.centre = centre;
        this.waist = waist;
        this.angle = Math.atan2(Math.sin(angle), Math.cos(angle));
        side = this.angle < 0 ? 1 : -1;
        StackWaves axis = StackWaves.at(medium, angle);
        wavenumber = axis.wavenumber;
        face = StackWaves.isUniform(medium) ? centre.y() : axis.nearFace();
        double[] marks = marks();
        for (int k = 1; k < marks.length; k++) {
            resolve(new AnglePanel(marks[k - 1], marks[k], marks.length > 2, 0, 1), 0);
        }
    }

    /** The ends of φ, and the critical angles between them. Only the waves that travel towards a stack are kept. */
    private double[] marks() {
        double reach = Math.asin(
                Math.min(1, 2 * Math.sqrt(FADED / wavenumber.times(wavenumber).re()) / waist));
        if (StackWaves.isUniform(medium)) {
            return new double[] {-reach, reach};
        }
        double low = Math.max(-reach, (side > 0 ? -Math.PI : 0) - angle),
                high = Math.min(reach, (side > 0 ? 0 : Math.PI) - angle);
        DoubleStream critical = ((StratifiedMedium) medium)
                .equation(GreenAccuracy.FULL).branchPoints().stream()
                        .mapToDouble(
                                square -> Math.acos(ComplexMath.sqrt(square).re() / wavenumber.re()))
                        .filter(grazing -> grazing > 0)
                        .flatMap(grazing -> DoubleStream.of(grazing, Math.PI - grazing))
                        .map(grazing -> -side * grazing - angle)
                        .filter(phi -> phi > low && phi < high);
        return DoubleStream.concat(DoubleStream.of(low, high), critical)
                .sorted()
                .distinct()
                .toArray();
    }

    /** The factor of the plane wave at φ, but for its phase at the centre. */
    private Complex amplitude(double phi) {
        Complex q = wavenumber.times(Math.sin(phi) * waist / 2);
        return ComplexMath.exp(q.times(q).unaryMinus())
                .times(wavenumber)
                .times(waist * Math.cos(phi) / (2 * Math.sqrt(Math.PI)));
    }

    /** Halves it until the Gaussian, and what the stack reflects and passes, are polynomials on it. */
    private void resolve(AnglePanel panel, int halvings) {
        StackWaves waves = new StackWaves(
                medium,
                side,
                DoubleStream.of(RULE.nodes)
                        .map(place -> angle + panel.phi(place))
                        .toArray());
        Column[][] faces = waves.waves()
                .shapes()
                .apply(DoubleStream.of(waves.nearFace(), waves.farFace())
                        .sorted()
                        .distinct()
                        .toArray());
        double tail = 0;
        for (Column[] own : faces) {
            double[] values = new double[2 * RULE.order];
            for (int j = 0; j < RULE.order; j++) {
                double phi = panel.phi(RULE.nodes[j]);
                Complex arriving =
                        ComplexMath.exp(wavenumber.times(new Complex(0, Math.sin(angle + phi) * waves.nearFace())));
                Vectors.set(
                        values,
                        j,
                        own[0].get(j).div(arriving).times(amplitude(phi)).times(panel.slope(RULE.nodes[j])));
            }
            tail = Math.max(tail, RULE.tail(values, 0));
        }
        if (tail > RESOLVED && halvings < MOST_HALVINGS) {
            resolve(panel.part(0, 2), halvings + 1);
            resolve(panel.part(1, 2), halvings + 1);
        } else {
            panels.add(panel);
        }
    }

    @Override
    public FieldValues at(Targets targets) {
        double reach = 0;
        for (int i = 0; i < targets.size(); i++) {
            Point z = targets.point(i).rounded();
            double beyond = Math.abs(z.y() - face), before = Math.abs(centre.y() - face);
            // Past the face a wave may be slower, and its phase quicker to change with the angle.
            double slowness = Math.max(1, medium.rate(z.y(), z.y()) / wavenumber.abs());
            reach = Math.max(
                    reach,
                    Math.hypot(z.x() - centre.x(), before + beyond * (side * (z.y() - face) < 0 ? 2 * slowness : 1)));
        }
        double radians = reach * wavenumber.abs();
        Require.that(
                radians * RULE.order * Math.PI / RADIANS < MOST_NODES,
                "a beam cannot be followed so many wavelengths from its waist");
        List<AnglePanel> parts = panels.stream()
                .flatMap(panel -> {
                    double steepest =
                            DoubleStream.of(RULE.nodes).map(panel::slope).max().orElseThrow();
                    int count = 1 + (int) (radians * steepest / RADIANS);
                    return IntStream.range(0, count).mapToObj(k -> panel.part(k, count));
                })
                .toList();
        double[] angles = new double[parts.size() * RULE.order];
        Column amplitudes = new Column(angles.length);
        for (int m = 0; m < angles.length; m++) {
            AnglePanel panel = parts.get(m / RULE.order);
            double place = RULE.nodes[m % RULE.order], phi = panel.phi(place);
            angles[m] = angle + phi;
            Complex phase = wavenumber.times(
                    new Complex(0, -centre.x() * Math.cos(angles[m]) - centre.y() * Math.sin(angles[m])));
            amplitudes.set(
                    m,
                    amplitude(phi)
                            .times(ComplexMath.exp(phase))
                            .times(panel.slope(place) * RULE.weights[m % RULE.order]));
        }
        return new StackWaves(medium, side, angles).waves().sum(amplitudes, targets);
    }
}
