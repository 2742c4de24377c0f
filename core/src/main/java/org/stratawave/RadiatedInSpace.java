package org.stratawave;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.stratified.StackWaves;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.revolved.RevolvedSolution;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** What bodies of revolution send far away: their far field, their cross-sections and their target strength. */
final class RadiatedInSpace implements Radiated {
    /** An echo so many times its error is good to a tenth of a decibel. */
    private static final double ABOVE_ERROR = 100;

    private final Problem problem;
    private final RevolvedSolution solved;
    private final Background medium;

    /** The noun is what is asked for. */
    RadiatedInSpace(Problem problem, RevolvedSolution solved, String noun) {
        this.problem = problem;
        this.solved = solved;
        medium = problem.getMedium().background();
        Radiated.requireOpen(problem, noun);
    }

    @Override
    public List<Complex> farField(double[] angles, double azimuth) {
        Radiated.requireFarField(medium, angles);
        return IndexedList.of(solved.farFields()
                .at(angles, new double[] {Require.finite(azimuth, "the azimuth")})
                .get(0)
                .interleaved());
    }

    private Complex amplitude() {
        return problem.getWaves().get(0).getAmplitude();
    }

    /** By the optical theorem. */
    @Override
    public CrossSections crossSections() {
        Require.that(
                StackWaves.isUniform(medium) && medium.strata().isLossless(),
                "the cross-sections of " + RevolvedScene.NOUN + " need a uniform medium with no loss and no walls");
        WaveForm.ObliquePlane wave = Radiated.direction(problem, "a cross-section");
        double wavenumber = Math.sqrt(medium.squaredWavenumber(0));
        double
                extinction =
                        4
                                * Math.PI
                                / wavenumber
                                * farField(new double[] {wave.radians()}, wave.azimuth())
                                        .get(0)
                                        .div(amplitude())
                                        .im(),
                scattering =
                        solved.farFields().power(wavenumber)
                                / Math.pow(amplitude().abs(), 2);
        return new CrossSections(scattering, extinction - scattering, extinction);
    }

    @Override
    public List<ModePower> modePowers() {
        throw new IllegalArgumentException("the power in the modes cannot be combined with " + RevolvedScene.NOUN
                + ", whose waves also leave along z");
    }

    @Override
    public double targetStrength(Consumer<String> warnings) {
        WaveForm.ObliquePlane wave = Radiated.direction(problem, "a target strength");
        double back = wave.radians() + Math.PI,
                echo = farField(new double[] {back}, wave.azimuth()).get(0).abs(),
                error = solved.farError(back, wave.azimuth());
        if (!(echo > ABOVE_ERROR * error)) {
            warnings.accept("the target strength may be noise, for the echo is only " + Require.level(echo / error)
                    + " times its error: use a smaller tolerance");
        }
        return 20 * Math.log10(echo / amplitude().abs()) + 40 * lossFromOrigin(wave) / Math.log(10);
    }

    /** In nepers, as far as the middle of the bodies. The wave and the far field are referred to the origin, and a target strength to the target. */
    private double lossFromOrigin(WaveForm.ObliquePlane wave) {
        Envelope heights = new Envelope(), axes = new Envelope();
        for (Body body : problem.getBodies()) {
            Point axis = Objects.requireNonNull(body.getShape().getAxis());
            heights.expandToInclude(body.getShape().contour.bounds());
            axes.expandToInclude(axis.x(), axis.y());
        }
        double level = axes.centre().x * Math.cos(wave.azimuth()) + axes.centre().y * Math.sin(wave.azimuth());
        Stratum source = StackWaves.halfSpace(medium, Math.sin(wave.radians()) < 0 ? 1 : -1)
                .orElseThrow();
        return ComplexMath.sqrt(source.series().get(0)).im()
                * (level * Math.cos(wave.radians()) + heights.centre().y * Math.sin(wave.radians()));
    }
}
