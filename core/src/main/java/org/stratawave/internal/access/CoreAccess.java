package org.stratawave.internal.access;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stratawave.Band;
import org.stratawave.Body;
import org.stratawave.Field;
import org.stratawave.FieldGrid;
import org.stratawave.Grid;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.PulseAnalysis;
import org.stratawave.Traces;
import org.stratawave.Wave;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** Reaches package-private members of the public types, for the language's pictures, warnings and journals. */
public interface CoreAccess {
    /** The only one. */
    CoreAccess CORE = load();

    private static CoreAccess load() {
        try {
            Constructor<? extends CoreAccess> constructor = Class.forName("org.stratawave.PackageAccess")
                    .asSubclass(CoreAccess.class)
                    .getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException missing) {
            throw new LinkageError("the core's classes are incomplete", missing);
        }
    }

    /**
     * For each body, polylines through the parts of its boundary that waves meet. The rest is under the ground or under another body. A side that two
     * bodies share is given once. A revolved body gives the right half of its section through its axis.
     */
    Map<Body, List<List<Point>>> exposedOutlines(Problem problem);

    /** For each body that has any, polylines through those of them that absorb. Each has the waves on its right. */
    Map<Body, List<List<Point>>> linedFaces(Problem problem);

    /** A field on a grid, to as few digits as linear colours need, where that is quicker. */
    FieldGrid toDraw(Field field, Grid grid);

    /** The two ends of a beam's waist, or none for another wave. */
    List<Point> waist(Wave wave);

    /** The power of a lane in each of some bands. It throws, and names the lane, if its spectrum does not fit them. */
    List<Double> powers(Wave lane, List<Band> bands);

    /** A medium with k² times a factor, as when the frequency changes by its root. The conditions on its walls stay as they are. */
    Medium scaled(Medium medium, double factor);

    /**
     * A warning that names the points where values of a field are hardly above their error, so that a loss made from them may be noise.
     *
     * @param zs null if the points are in the field's own plane
     * @param share so many of the points are passed over, as those of a line that are in nulls; or zero
     */
    Optional<String> noiseWarning(
            Field field, double[] xs, double[] ys, double @Nullable [] zs, List<Complex> values, double share);

    /** The frequency in hertz below which a pulse's signal has 99% of its energy. It throws for the mistakes that can be found without solving. */
    double bandwidth(PulseAnalysis analysis);

    /** With the solves left to a function, which may resume them or share them out. It gives the results of some batches in their order, and may be called several times. */
    Traces solve(PulseAnalysis analysis, Function<List<PulseBatch>, List<double[]>> runner);
}
