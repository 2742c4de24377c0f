package org.stratawave.script.internal.setup;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.stratawave.Problem;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.value.Point;

/** What a logarithmic profile of wind is unlikely to mean. */
public final class WindReview {
    /** In metres: how far its start may be from the ground, and how far a receiver may be on the wrong side of the sources. */
    private static final double OFF_GROUND = 0.3;

    private static final double BEHIND = 10;

    private WindReview() {}

    /** Most of its change is in its first metre, so it must start at some level of the ground. */
    static Optional<String> ofStart(Setup setup, Problem landscape, double start) {
        DoubleSummaryStatistics ground = DoubleStream.concat(
                        DoubleStream.of(landscape.getMedium().getGroundHeight()),
                        landscape.getTerrain().stream()
                                .flatMap(part -> part.getPolyline().stream())
                                .mapToDouble(Point::y))
                .summaryStatistics();
        double off = Math.max(ground.getMin() - start, start - ground.getMax())
                * setup.medium().units().metres();
        return off > OFF_GROUND && Double.isFinite(off)
                ? Slip.PROFILE.warning(
                        setup,
                        "the profile of wind starts at y = " + Values.rounded(start, 4) + ", but the ground is at y = "
                                + Values.rounded(ground.getMin(), 4)
                                + ": give height: as values of y, from the ground up")
                : Optional.empty();
    }

    /** The cause of a warning, if any of some receivers is where the effective sound speed is wrong. */
    public static Optional<String> ofReceivers(Setup setup, DoubleStream xs) {
        if (setup.medium().heights().wind().orElse(0) == 0) {
            return Optional.empty();
        }
        double edge = Setup.sourcePositions(setup.waves()).stream()
                        .mapToDouble(Point::x)
                        .min()
                        .orElse(Double.NEGATIVE_INFINITY)
                - BEHIND / setup.medium().units().metres();
        return xs.filter(x -> x < edge)
                .boxed()
                .findFirst()
                .map(x -> "wind: holds only for sound that travels towards +x, and at x = " + Values.rounded(x, 4)
                        + " it acts as if it blew the other way: mirror the section, or change its sign");
    }
}
