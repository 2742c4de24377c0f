package org.stratawave.internal.constitutive;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.Profile;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.dispersion.ComplexFrequency;
import org.stratawave.internal.dispersion.Continuation;
import org.stratawave.internal.ocean.Sea;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * Air or water, given by its sound speeds in metres a second. It gives a {@link Medium} at any frequency. It has no loss,
 * and its lengths are in metres, until it is told otherwise.
 */
public final class AcousticModel {
    private final SoundSpeeds speeds;
    private final AttenuationLaw attenuation;
    private final double metresPerUnit;

    /** In the order given. */
    private final List<SeaLayer> seabeds;

    /** By range. It is empty if the medium is the same at all. */
    private final NavigableMap<Double, AcousticModel> profiles;

    private AcousticModel(SoundSpeeds speeds) {
        this(speeds, AttenuationLaw.none(), 1, List.of(), new TreeMap<>());
    }

    private AcousticModel(
            SoundSpeeds speeds,
            AttenuationLaw attenuation,
            double metresPerUnit,
            List<SeaLayer> seabeds,
            NavigableMap<Double, AcousticModel> profiles) {
        this.profiles = profiles;
        this.speeds = speeds;
        this.attenuation = attenuation;
        this.metresPerUnit = metresPerUnit;
        this.seabeds = seabeds;
    }

    /** The medium with one speed everywhere. */
    public static AcousticModel uniform(double speed) {
        return new AcousticModel(new SoundSpeeds.UniformSpeed(checked(speed)));
    }

    /** The medium in which 1/c² is linear at all heights, given the speed at two. It has only real frequencies. */
    public static AcousticModel linear(double firstHeight, double firstSpeed, double secondHeight, double secondSpeed) {
        SoundSpeeds two =
                new SoundSpeeds.TwoSpeeds(firstHeight, checked(firstSpeed), secondHeight, checked(secondSpeed));
        Require.that(
                Require.finite(secondHeight, "a height") != Require.finite(firstHeight, "a height"),
                "the two heights must differ");
        return new AcousticModel(two);
    }

    /** The medium with speeds at some heights. Its rows are as in {@link Profile#table}, so k² is linear between them. */
    public static AcousticModel table(double[] heights, double[] speeds) {
        double[] densities = new double[heights.length];
        Arrays.fill(densities, 1);
        return table(heights, speeds, densities);
    }

    /** The same with a density in each row, which may change only at a jump. */
    public static AcousticModel table(double[] heights, double[] speeds, double[] densities) {
        // It refuses rows that are out of order, or do not match.
        Profile.table(
                heights,
                DoubleStream.of(speeds)
                        .map(AcousticModel::checked)
                        .mapToObj(Complex::of)
                        .toList(),
                densities);
        return new AcousticModel(new SoundSpeeds.SpeedTable(listed(heights), listed(speeds), listed(densities)));
    }

    /** The medium with speeds from a formula between two heights. {@link #at} samples it afresh, on the caller's thread. */
    public static AcousticModel formula(double from, double to, DoubleUnaryOperator speed) {
        return new AcousticModel(new SoundSpeeds.SpeedFormula(from, to, speed));
    }

    /** An environment file's fluids and half-spaces, whose attenuations follow the frequency as their unit says. */
    public static AcousticModel of(Sea sea) {
        return new AcousticModel(new SoundSpeeds.FileSpeeds(sea));
    }

    private static double checked(double speed) {
        return Require.speed(speed, "the sound speed");
    }

    private static List<Double> listed(double[] values) {
        return DoubleStream.of(values).boxed().toList();
    }

    /** This medium with a loss, in place of any other. A seabed keeps its own. */
    public AcousticModel attenuation(AttenuationLaw loss) {
        requireNoFile("attenuation");
        return new AcousticModel(speeds, loss, metresPerUnit, seabeds, profiles);
    }

    /** This medium with all its heights taken to be in a unit of so many metres. */
    public AcousticModel unit(double metres) {
        requireNoFile("unit of length");
        return new AcousticModel(
                speeds, attenuation, Require.positive(metres, "the unit of length"), seabeds, profiles);
    }

    /** This medium going on beyond its ends as in {@link Profile#linearBeyond}. It then has only real frequencies. */
    public AcousticModel linearBeyond() {
        requireNoFile("top and bottom");
        return new AcousticModel(speeds.linearBeyond(), attenuation, metresPerUnit, seabeds, profiles);
    }

    private void requireNoFile(String what) {
        Require.that(!(speeds instanceof SoundSpeeds.FileSpeeds), "an environment file has its own " + what);
    }

    /** This medium with one more layer. */
    public AcousticModel with(SeaLayer layer) {
        return new AcousticModel(
                speeds,
                attenuation,
                metresPerUnit,
                Stream.concat(seabeds.stream(), Stream.of(layer)).toList(),
                profiles);
    }

    /** This medium with others at some ranges, as in {@link Problem#profileAt}. Each has its own loss and unit. */
    public AcousticModel alongRange(Map<Double, AcousticModel> others) {
        return new AcousticModel(speeds, attenuation, metresPerUnit, seabeds, new TreeMap<>(others));
    }

    /** Those, each as its range and its medium. */
    public List<List<Object>> profiles() {
        return profiles.entrySet().stream()
                .map(each -> List.<Object>of(each.getKey(), each.getValue()))
                .toList();
    }

    /** A problem with those at the frequency of some surroundings, for use between two heights. */
    public Problem addProfiles(Problem plain, Surroundings surroundings, double bottom, double top) {
        Problem problem = plain;
        if (surroundings instanceof Surroundings.OfSound sound) {
            for (Map.Entry<Double, AcousticModel> each : profiles.entrySet()) {
                AcousticModel own = sound.frequency.im() == 0
                        ? each.getValue()
                        : each.getValue().within(bottom, top);
                problem =
                        problem.profileAt(each.getKey(), own.at(sound.frequency).medium());
            }
        }
        return problem;
    }

    /** The same between two heights. If its speeds were given for all of those, it does not go on linearly, and so has complex frequencies. */
    public AcousticModel within(double bottom, double top) {
        return new AcousticModel(speeds.within(bottom, top), attenuation, metresPerUnit, seabeds, profiles);
    }

    /** This medium at a frequency in hertz, with Re f ≥ 0 and Im f ≥ 0. It has no walls. */
    public Surroundings at(Complex frequency) {
        Complex f = ComplexFrequency.checked(frequency);
        Medium medium = medium(f, Continuation.SQUARED_WAVENUMBER);
        return new Surroundings.OfSound(medium, f, metresPerUnit, () -> medium(f, Continuation.REAL_PART));
    }

    private Medium medium(Complex frequency, Continuation continuation) {
        DispersionRelation relation = new DispersionRelation(frequency, attenuation, metresPerUnit, continuation);
        Medium given = speeds.at(relation);
        // So that a table whose rows lie on a line gives the same numbers as that line.
        Medium medium = given.isLinear() && given.getGround() == null && given.getSurface() == null
                ? Medium.of(given.getEnergy(), given.getGradient())
                : given;
        for (SeaLayer layer : seabeds) {
            medium = layer.addTo(medium, relation);
        }
        return medium;
    }

    Description describe() {
        return Description.of("AcousticModel")
                .with("speeds", speeds)
                .with("attenuation", attenuation)
                .with("metresPerUnit", metresPerUnit)
                .with("seabeds", seabeds)
                .with("profiles", profiles());
    }
}
