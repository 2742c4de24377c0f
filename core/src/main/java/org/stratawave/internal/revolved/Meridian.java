package org.stratawave.internal.revolved;

import org.stratawave.internal.scene.Scene;
import org.stratawave.internal.topology.Arrangement;
import org.stratawave.value.Point;

/**
 * The bodies about one upright axis, as a scene in a half-plane through it.
 *
 * @param axis its x, and then its z
 */
public record Meridian(Point axis, Arrangement arrangement) {
    /** It throws if the bodies do not fit. Among several, its messages say which axis they are of. */
    public static Meridian of(Point axis, Scene scene, double tolerance, boolean amongOthers) {
        try {
            return new Meridian(axis, Arrangement.ofMeridian(scene, tolerance));
        } catch (IllegalArgumentException misfit) {
            throw amongOthers
                    ? new IllegalArgumentException("on " + name(axis) + ", " + misfit.getMessage(), misfit)
                    : misfit;
        }
    }

    private static String name(Point axis) {
        return "the axis at x = " + (float) axis.x() + ", z = " + (float) axis.y();
    }

    String name() {
        return name(axis);
    }

    double radius(double x, double z) {
        double across = x - axis.x(), along = z - axis.y();
        return along == 0 ? Math.abs(across) : Math.sqrt(across * across + along * along);
    }

    /** From x towards z. */
    double angle(double x, double z) {
        return Math.atan2(z - axis.y() + 0.0, x - axis.x() + 0.0);
    }
}
