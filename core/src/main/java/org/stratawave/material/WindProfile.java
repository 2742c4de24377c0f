package org.stratawave.material;

import java.util.function.DoubleUnaryOperator;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Require;

/**
 * The effective sound speed over the ground, for {@link AcousticMedium#formula}. The wind and the temperature both go as ln(1 + h/z₀), with h the
 * height in metres and z₀ the roughness length. Below the ground it is that at the ground.
 */
public final class WindProfile implements DoubleUnaryOperator {
    /** In metres. */
    private static final double MEASURED_AT = 10;

    /** In kelvins. */
    private static final double MOST_WARMING = 50;

    private final double speed;
    private final double wind;
    private final double warming;
    private final double roughness;

    private WindProfile(double speed, double wind, double warming, double roughness) {
        this.speed = Require.speed(speed, "the sound speed");
        this.wind = Require.finite(wind, "the wind");
        Require.that(
                Math.abs(warming) <= MOST_WARMING,
                "the warming is a difference of two temperatures, and cannot be " + warming + " K");
        this.warming = warming;
        this.roughness = Require.positive(roughness, "the roughness length");
    }

    /** {@return still air with a sound speed at the ground, in metres a second} Its roughness length is 0.1 m, as over fields. */
    public static WindProfile of(double speed) {
        return new WindProfile(speed, 0, 0, 0.1);
    }

    /** {@return this with a wind at a height of 10 m, in metres a second} It is positive from the source towards the receivers. */
    public WindProfile wind(double metresPerSecond) {
        return new WindProfile(speed, metresPerSecond, warming, roughness);
    }

    /** {@return this with the air at 10 m so much warmer than at the ground} It is positive on a clear night. */
    public WindProfile warming(double kelvins) {
        return new WindProfile(speed, wind, kelvins, roughness);
    }

    /** {@return this with another roughness length} */
    public WindProfile roughness(double metres) {
        return new WindProfile(speed, wind, warming, metres);
    }

    /** {@return the speed at a height in metres} */
    @Override
    public double applyAsDouble(double height) {
        double share = Math.log1p(Math.max(0, height) / roughness) / Math.log1p(MEASURED_AT / roughness);
        double kelvins = 273.15 * Math.pow(speed / 331.3, 2);
        return speed * Math.sqrt(1 + share * warming / kelvins) + share * wind;
    }

    Description describe() {
        return Description.of("WindProfile")
                .with("speed", speed)
                .with("wind", wind)
                .with("warming", warming)
                .with("roughness", roughness);
    }
}
