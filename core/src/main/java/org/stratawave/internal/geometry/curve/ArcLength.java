package org.stratawave.internal.geometry.curve;

import java.util.ArrayList;
import java.util.List;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.value.Point;

/** Points at equal distances along a contour. */
public final class ArcLength {
    private static final GaussRule RULE = GaussRule.of(6);

    /** A point, with its distance from the start and the normal to the right of the direction of travel. */
    public record CurveSample(double length, Point point, Point normal) {}

    private record ArcStep(Path path, double from, double to, double length) {}

    private ArcLength() {}

    /** The middles of so many equal parts of some contours in a row, which keep clear of the starts and of most corners. */
    public static List<CurveSample> samples(List<Contour> contours, int count) {
        List<ArcStep> steps = new ArrayList<>();
        for (Path path :
                contours.stream().flatMap(contour -> contour.paths().stream()).toList()) {
            for (int j = 0; j < path.steps(); j++) {
                double from = (double) j / path.steps(), to = (j + 1.0) / path.steps();
                steps.add(new ArcStep(path, from, to, length(path, from, to)));
            }
        }
        double total = steps.stream().mapToDouble(ArcStep::length).sum(), passed = 0;
        List<CurveSample> samples = new ArrayList<>();
        for (int k = 0, i = 0; k < count; k++) {
            double wanted = total * (k + 0.5) / count;
            while (i + 1 < steps.size() && passed + steps.get(i).length < wanted) {
                passed += steps.get(i++).length;
            }
            ArcStep step = steps.get(i);
            double t = step.from + (step.to - step.from) * (wanted - passed) / step.length;
            for (int newton = 0; newton < 3; newton++) {
                t -= (length(step.path, step.from, t) - (wanted - passed))
                        / step.path.velocity(t).length();
            }
            samples.add(new CurveSample(wanted, step.path.at(t), step.path.normal(t)));
        }
        return samples;
    }

    private static double length(Path path, double from, double to) {
        double sum = 0;
        for (int j = 0; j < RULE.order; j++) {
            sum += RULE.weights[j]
                    * path.velocity(from + (to - from) * RULE.nodes[j]).length();
        }
        return sum * (to - from);
    }
}
