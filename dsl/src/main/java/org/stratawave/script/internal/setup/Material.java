package org.stratawave.script.internal.setup;

import java.util.List;
import org.stratawave.Boundary;
import org.stratawave.Medium;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;

/** A penetrable body given by its sound speed or index. Its wavenumber follows the frequency at the time of solving. */
public record Material(String property, double value, double density) implements Lining {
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
        double value = options.number(property), density = options.number("density", 1);
        if (!property.equals("energy") && !(value > 0)) {
            throw Values.mistake(property, "positive", value);
        }
        Boundary boundary = property.equals("energy") ? Boundary.graded(value) : Boundary.penetrable(value);
        boundary = density == 1 ? boundary : boundary.density(density);
        return property.equals("speed") || property.equals("index") ? new Material(property, value, density) : boundary;
    }

    @Override
    public Boundary in(Units units, Medium medium, double height) {
        return Boundary.penetrable(units.wavenumber(property, value)).density(density);
    }

    @Override
    public String toString() {
        return "penetrable(" + property + ": " + value + ", density: " + density + ")";
    }
}
