package org.stratawave;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stratawave.internal.field.Fields;
import org.stratawave.internal.field.Radiation;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.stratified.StackWaves;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.modes.guided.DepthMode;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.scene.Scene;
import org.stratawave.internal.scene.Sections;
import org.stratawave.internal.topology.Arrangement;
import org.stratawave.internal.topology.BoundaryEdge;
import org.stratawave.value.Complex;

/** What a solved plane problem sends far away: its far field, its cross-sections and the power in its guided modes. */
final class RadiatedWaves implements Radiated {
    private final Problem problem;
    private final Scene scene;
    private final Background medium;
    private final Radiation radiation;

    /** The noun is what is asked for. */
    RadiatedWaves(Problem problem, Fields fields, String noun) {
        this.problem = problem;
        scene = problem.scene();
        medium = scene.medium();
        Require.that(
                !problem.hasPointSources(),
                noun + " cannot be combined with a point source, whose waves also leave along z");
        Radiated.requireOpen(problem, noun);
        Require.that(
                scene.sections().equals(Sections.whole(medium)),
                noun
                        + " cannot be combined with bathymetry, with profiles at several ranges, or with walls whose ends differ");
        Require.that(!problem.isEmpty(), noun + " is that of the bodies, and there is none");
        radiation = new Radiation(fields);
    }

    @Override
    public List<Complex> farField(double[] angles, double azimuth) {
        Require.that(azimuth == 0, "a far field has an azimuth only with " + RevolvedScene.NOUN);
        Radiated.requireFarField(medium, angles);
        return radiation.farField(angles);
    }

    @Override
    public double targetStrength(Consumer<String> warnings) {
        throw new IllegalArgumentException("a target strength needs " + RevolvedScene.NOUN
                + ": an endless body has a far field and a cross-section instead");
    }

    @Override
    public CrossSections crossSections() {
        Require.that(
                medium.strata().endGradient() == 0 || !medium.strata().isLinear(),
                "the linear medium has no cross-sections: its plane waves have no one intensity, and no wave settles to a direction");
        double angle = Radiated.direction(problem, "a cross-section").radians();
        Stratum source =
                StackWaves.halfSpace(medium, Math.sin(angle) < 0 ? 1 : -1).orElseThrow();
        Require.that(
                source.series().get(0).im() == 0 && radiation.isInLosslessPart(),
                "a cross-section has no meaning where the wave itself is absorbed: the medium must have no loss where the wave comes from, nor where the bodies are; and no body, stretch or terrain may touch a wall that absorbs");
        double wavenumber = Math.sqrt(source.series().get(0).re()),
                squared = Math.pow(problem.getWaves().get(0).getAmplitude().abs(), 2);
        double intensity = squared * wavenumber / source.density().re(),
                extinction = radiation.extinguished() / intensity;
        double absorption = radiation.absorbed(new Arrangement(scene, problem.getTolerance())
                        .edges().stream().map(BoundaryEdge::condition).toList())
                / intensity;
        return new CrossSections(
                StackWaves.isUniform(medium) ? radiation.farPower(wavenumber) / squared : extinction - absorption,
                absorption,
                extinction);
    }

    @Override
    public List<ModePower> modePowers() {
        if (problem.getWaves().size() != 1 || !(problem.getWaves().get(0).form instanceof WaveForm.OfGuidedMode sent)) {
            throw new IllegalArgumentException("the powers of the modes need one guided wave, and no other wave");
        }
        List<DepthMode> modes = sent.among(medium);
        Column ahead = radiation.overlaps(DepthMode.waves(modes, -sent.direction())),
                back = radiation.overlaps(DepthMode.waves(modes, sent.direction()));
        double incident = modes.get(sent.number() - 1).power();
        return IntStream.range(0, modes.size())
                .mapToObj(m -> {
                    Complex factor = Complex.I.div(modes.get(m)
                            .wavenumber()
                            .times(2)
                            .times(problem.getWaves().get(0).getAmplitude()));
                    Complex on = ahead.get(m).times(factor).plus(m + 1 == sent.number() ? 1 : 0),
                            returned = back.get(m).times(factor);
                    double share = modes.get(m).power() / incident;
                    return new ModePower(
                            m + 1, share * on.abs() * on.abs(), share * returned.abs() * returned.abs(), on, returned);
                })
                .toList();
    }
}
