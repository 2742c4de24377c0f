package org.stratawave.script.internal.setup;

import java.util.List;
import org.stratawave.Boundary;
import org.stratawave.Medium;
import org.stratawave.internal.description.Description;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.value.Complex;

/** A penetrable body given by its sound speed or index. Its wavenumber follows the frequency at the time of solving. */
public record Material(String property, Complex value, double density, Damping damping) implements Lining {
    /** A {@link Boundary}, or a material if it depends on the units. */
    public static Object penetrable(Options options) {
        List<String> given = List.of("wavenumber", "energy", "speed", "index").stream()
                .filter(options::has)
                .toList();
        if (given.size() != 1) {
            throw new IllegalArgumentException(
                    "penetrable needs exactly one of wavenumber:, energy:, speed: and index:");
        }
        String property = given.get(0);
        boolean sound = property.equals("speed");
        Complex value = sound ? Complex.of(options.number(property)) : Values.complex(options.get(property), property);
        double density = options.number("density", 1);
        Damping damping = sound ? Damping.of(options) : Damping.NONE;
        options.finish("a body that is not given by speed:. Its loss is an imaginary part");
        if (!property.equals("energy") && value.im() == 0 && !(value.re() > 0)) {
            throw Values.mistake(property, "positive", value.re());
        }
        Boundary boundary = property.equals("energy") ? Boundary.graded(value) : Boundary.penetrable(value);
        boundary = density == 1 ? boundary : boundary.density(density);
        return sound || property.equals("index") ? new Material(property, value, density, damping) : boundary;
    }

    @Override
    public Boundary in(Units units, Medium medium, double height) {
        units.requireFor(property);
        Complex wavenumber = property.equals("speed")
                ? damping.wavenumber(value.re(), units)
                : value.div(units.tone()).times(2 * Math.PI);
        return Boundary.penetrable(wavenumber).density(density);
    }

    @Override
    public String toString() {
        return "penetrable(" + property + ": " + (value.im() == 0 ? (Object) value.re() : value) + ", density: "
                + density + (damping.equals(Damping.NONE) ? "" : ", " + damping) + ")";
    }

    Description describe() {
        return Description.of("Material")
                .with("property", property)
                .with("value", value)
                .with("density", density)
                .with("damping", damping);
    }
}
