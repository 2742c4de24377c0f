package org.stratawave;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.stratified.StackWaves;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** What a solved problem sends far away. */
interface Radiated {
    /** An azimuth turns the plane of the angles from x towards z. */
    List<Complex> farField(double[] angles, double azimuth);

    CrossSections crossSections();

    List<ModePower> modePowers();

    /** In decibels. It may add a warning. */
    double targetStrength(Consumer<String> warnings);

    /** The noun is what is asked for. */
    static void requireOpen(Problem problem, String noun) {
        Require.that(
                problem.getBodies().stream().noneMatch(Body::isCavity),
                "no wave leaves a cavity, so there is no " + noun.replaceFirst("^(a|the) ", ""));
    }

    /** Throws if no wave settles to a direction in a medium. */
    static void requireFarField(Background medium, double[] angles) {
        DoubleStream.of(angles).forEach(angle -> Require.finite(angle, "the angle"));
        if (IntStream.of(-1, 1)
                .noneMatch(side -> StackWaves.halfSpace(medium, side).isPresent())) {
            Heights open = medium.slab().heights();
            throw new IllegalArgumentException(
                    medium.strata().between(open.bottom(), open.top()).endGradient() != 0
                            ? "a medium whose gradient has no end has no far field: its rays bend for ever, so no wave settles to a direction"
                            : "there is no far field, since no half-space is open to waves: they leave only in the guided modes");
        }
    }

    /** The angle and the azimuth at which a problem's one plane wave travels. The noun is what needs them. */
    static WaveForm.ObliquePlane direction(Problem problem, String noun) {
        List<Wave> waves = problem.getWaves();
        WaveForm form = waves.size() == 1 ? waves.get(0).form : null;
        Require.that(
                form instanceof WaveForm.FromAfar || form instanceof WaveForm.ObliquePlane,
                noun + " needs one plane wave, and no other wave");
        if (form instanceof WaveForm.ObliquePlane oblique) {
            return oblique;
        }
        double angle = form instanceof WaveForm.PlaneByAngle given
                ? given.radians()
                : form instanceof WaveForm.PlaneByWavenumber given
                        ? Math.acos(given.xi() / Math.sqrt(problem.getMedium().squaredWavenumber(0)))
                        : Double.NaN;
        Require.that(!Double.isNaN(angle), noun + " needs one plane wave that travels, and no other wave");
        return new WaveForm.ObliquePlane(angle, 0);
    }
}
