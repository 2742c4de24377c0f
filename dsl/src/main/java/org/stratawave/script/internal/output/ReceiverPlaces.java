package org.stratawave.script.internal.output;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stratawave.Field;
import org.stratawave.Medium;
import org.stratawave.internal.access.CoreAccess;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * Some points of a field.
 *
 * @param zs null if they are in the field's own plane
 */
public record ReceiverPlaces(double[] xs, double[] ys, double @Nullable [] zs) {
    public static ReceiverPlaces of(List<Point> points) {
        return new ReceiverPlaces(
                points.stream().mapToDouble(Point::x).toArray(),
                points.stream().mapToDouble(Point::y).toArray(),
                null);
    }

    public List<Complex> in(Field field) {
        return zs == null ? field.at(xs, ys) : field.at(xs, ys, zs);
    }

    /** If more than some share of a field's values there may be noise. */
    Optional<String> noiseWarning(Field field, List<Complex> values, double share) {
        return CoreAccess.CORE.noiseWarning(field, xs, ys, zs, values, share);
    }

    public static void requireFluid(Medium medium, double x, double y) {
        if (medium.isSolid(y)) {
            throw new IllegalArgumentException("the receiver at " + Values.place(x, y) + " is inside "
                    + (y > medium.getSurfaceHeight() ? medium.getSurface() : medium.getGround())
                    + ", or beyond it: it must be in the water");
        }
    }
}
