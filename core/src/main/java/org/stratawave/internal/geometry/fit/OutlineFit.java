package org.stratawave.internal.geometry.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Point;

/**
 * Smooth paths through the points of a closed outline, joined at its corners and at the ends of its straight sides.
 *
 * <p>Where the paths cross, the spans nearby are held ever closer to their chords. That must end, since the chords do
 * not cross.
 */
public final class OutlineFit {
    /** The error is the greatest distance from a point to the curve; the stray, from the curve to the chords. */
    public record FittedOutline(Contour contour, double error, double stray) {}

    /** How closely a span is held, from least to most. */
    private enum Hold {
        FREE,
        /** The spline passes through points of the span's guide. */
        LED,
        /** The span is its guide. */
        GUIDE,
        STRAIGHT;

        Hold closer() {
            return this == FREE ? LED : this == LED ? GUIDE : STRAIGHT;
        }
    }

    private final OutlinePoints ring;
    private final OutlineCuts cuts;
    private final double wanted;
    private final Hold[] holds;

    /** By first point. Most sections do not change from one round to the next. */
    private final Map<Integer, OutlineSection> fitted = new HashMap<>();

    private OutlineFit(List<Point> points, double wanted, boolean withCorners) {
        this.wanted = wanted;
        ring = new OutlinePoints(points);
        cuts = OutlineCuts.of(ring, new CornerDetection(ring, wanted), withCorners);
        holds = new Hold[ring.count];
        Arrays.fill(holds, Hold.FREE);
    }

    /** The wanted error is a distance; zero asks for the closest fit that the points support. */
    public static FittedOutline of(List<Point> points, double wanted, boolean withCorners) {
        return new OutlineFit(points, wanted, withCorners).fit();
    }

    private FittedOutline fit() {
        for (int round = 0; ; round++) {
            Parallel.stopIfInterrupted();
            List<OutlineSection> sections = sections();
            Set<Integer> tangled = SelfIntersections.spans(ring, sections);
            if (tangled.isEmpty()) {
                return result(sections);
            }
            // A crossing that only moves along a thin tail is overtaken by holding more spans each time.
            int spread = round < 4 ? 0 : 1 << Math.min(20, (round - 4) / 2);
            Set<Integer> spans = new TreeSet<>();
            tangled.forEach(span ->
                    IntStream.rangeClosed(span - spread, span + spread).forEach(near -> spans.add(ring.index(near))));
            spans.removeIf(span -> holds[span] == Hold.STRAIGHT);
            if (spans.isEmpty() && spread > ring.count) {
                return result(sections);
            }
            spans.forEach(this::tighten);
            // A tangent depends on the points up to two away.
            fitted.values()
                    .removeIf(section -> IntStream.range(section.from() - 3, section.to() + 3)
                            .anyMatch(span -> spans.contains(ring.index(span))));
        }
    }

    private void tighten(int span) {
        holds[span] = cuts.isStraight(span) ? Hold.STRAIGHT : holds[span].closer();
        if (holds[span] == Hold.GUIDE) {
            cuts.isolate(span);
        } else if (holds[span] == Hold.STRAIGHT) {
            cuts.straighten(span);
        }
    }

    private List<OutlineSection> sections() {
        int[] ends = cuts.points();
        if (ends.length == 0) {
            return List.of(section(0, ring.count));
        }
        List<OutlineSection> sections = new ArrayList<>();
        for (int k = 0; k < ends.length; k++) {
            int to = k + 1 < ends.length ? ends[k + 1] : ends[0] + ring.count;
            sections.add(fitted.computeIfAbsent(ends[k], from -> section(from, to)));
        }
        return sections;
    }

    private OutlineSection section(int from, int to) {
        return OutlineSection.fit(ring, cuts, from, to, wanted, span -> holds[ring.index(span)] != Hold.FREE);
    }

    private FittedOutline result(List<OutlineSection> sections) {
        // The curvature jumps at a joint, so the solver does best to treat it as a corner.
        return new FittedOutline(
                Contour.of(sections.stream().map(OutlineSection::path).toList(), true),
                sections.stream().mapToDouble(OutlineSection::error).max().orElse(0),
                sections.stream().mapToDouble(OutlineSection::stray).max().orElse(0));
    }
}
