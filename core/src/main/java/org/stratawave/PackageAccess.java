package org.stratawave;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.access.CoreAccess;
import org.stratawave.internal.access.PulseBatch;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** {@link CoreAccess} makes it by name. */
final class PackageAccess implements CoreAccess {
    @Override
    public Map<Body, List<List<Point>>> exposedOutlines(Problem problem) {
        return new ExposedOutlines(problem).all();
    }

    @Override
    public Map<Body, List<List<Point>>> linedFaces(Problem problem) {
        return new ExposedOutlines(problem).lined();
    }

    @Override
    public List<Point> waist(Wave wave) {
        return wave.waist();
    }

    @Override
    public FieldGrid toDraw(Field field, Grid grid) {
        return field.toDraw(grid);
    }

    @Override
    public List<Double> powers(Wave lane, List<Band> bands) {
        return lane.powersIn(bands);
    }

    @Override
    public Medium scaled(Medium medium, double factor) {
        return medium.scaled(factor);
    }

    @Override
    public Optional<String> noiseWarning(
            Field field, double[] xs, double[] ys, double @Nullable [] zs, List<Complex> values, double share) {
        return zs == null ? field.noiseWarning(xs, ys, values, share) : field.noiseWarning(xs, ys, zs, values, share);
    }

    @Override
    public double bandwidth(PulseAnalysis analysis) {
        return analysis.synthesis().bandwidth();
    }

    @Override
    public Traces solve(PulseAnalysis analysis, Function<List<PulseBatch>, List<double[]>> runner) {
        return analysis.synthesis().solve(runner);
    }
}
