package org.stratawave.script.internal.output;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stratawave.Field;
import org.stratawave.Problem;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.picture.SceneOverlay;
import org.stratawave.script.internal.setup.Setup;

/**
 * The plane in which a statement wants the field of point sources.
 *
 * @param z that of an upright plane, if one was named
 * @param height that of a level one, if one was named
 */
public record FieldPlane(@Nullable Double z, @Nullable Double height) {
    /** The upright plane z = 0, when none is named. */
    public static final FieldPlane USUAL = new FieldPlane(null, null);

    /** From the options z: and height:. With a height, z: is left for the caller, as a range. */
    public static FieldPlane of(Options options) {
        return options.has("height")
                ? new FieldPlane(null, options.number("height"))
                : options.has("z")
                        ? new FieldPlane(Values.number(options.get("z"), "z, unless height: is given too,"), null)
                        : USUAL;
    }

    public boolean isNamed() {
        return !equals(USUAL);
    }

    /** Before anything is solved. */
    void requireIn(Problem problem) {
        if (isNamed() && !problem.isInSpace()) {
            throw new IllegalArgumentException((height != null ? "height:" : "z:")
                    + " was given, but there is no point source: a line source or a plane wave is the same at every z");
        }
    }

    public Field cut(Field field) {
        requireIn(field.getProblem());
        return height != null ? field.atHeight(height) : z != null ? field.atZ(z) : field;
    }

    /** A problem as this plane cuts it, in the units of a setup. */
    public SceneOverlay overlay(Problem problem, Setup setup) {
        return new SceneOverlay(
                problem,
                Setup.sourcePositions(problem.getWaves()),
                setup.medium().units().length(),
                setup.medium().inDepths() && height == null,
                height,
                Objects.requireNonNullElse(z, 0.0));
    }
}
