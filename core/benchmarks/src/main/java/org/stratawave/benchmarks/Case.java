package org.stratawave.benchmarks;

import java.util.List;
import org.stratawave.Boundary;
import org.stratawave.Grid;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.Profile;
import org.stratawave.Shape;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** The problems that are timed, each with its picture's grid. */
public enum Case {
    /** The paper's Table 1. */
    SMALL(star(20, 1).nodes(500), Grid.of(-30, 30, -25, 30, 0.2)),
    /** The paper's Table 2. */
    LARGE(flower(65, Boundary.soft()).nodes(2000)),
    AUTOMATIC(flower(65, Boundary.soft())),
    HARD(flower(65, Boundary.hard()).nodes(2000)),
    PENETRABLE(flower(65, Boundary.graded(90)).nodes(2000)),
    PENETRABLE_AUTOMATIC(flower(65, Boundary.graded(90))),
    /** The turning line crosses the body. */
    TURNING(flower(0, Boundary.soft()).nodes(2000)),
    NEGATIVE(flower(-10, Boundary.soft()).nodes(2000)),
    /** A small body at E = 1e6, where the gradient is very weak. */
    WEAK(star(1e6, 0.005).nodes(600), Grid.of(-0.15, 0.15, -0.125, 0.15, 0.001)),
    /** The star with automatic nodes, in free space and two units above an absorbing ground. */
    STAR(star(20, 1), Grid.of(-30, 30, -13, 30, 0.2)),
    GROUND(star(20, 1).medium(Medium.of(20).ground(Boundary.impedance(2), -13)), Grid.of(-30, 30, -13, 30, 0.2)),
    /** A thin barrier on grass at 500 Hz, downwind, with a window 150 wavelengths long. */
    BARRIER(barrier(), Grid.of(-10, 103, 0, 15, 0.08)),
    /** The star inside one linear layer, and in a curved profile. */
    LAYER(
            star(20, 1)
                    .medium(Medium.of(Profile.table(new double[] {-15, 15}, List.of(Complex.of(5), Complex.of(35))))),
            Grid.of(-30, 30, -13, 30, 0.2)),
    CURVED(
            star(20, 1).medium(Medium.of(Profile.formula(-30, 30, y -> Complex.of(20 + y - 0.01 * y * y)))),
            Grid.of(-30, 30, -13, 30, 0.2)),
    /** It is left out unless asked for: the matrix takes 6.4 GB. */
    HUGE(flower(65, Boundary.soft()).nodes(20_000));

    @SuppressWarnings("ImmutableEnumChecker") // Both are immutable.
    final Problem problem;

    @SuppressWarnings("ImmutableEnumChecker")
    final Grid grid;

    Case(Problem problem) {
        this(problem, Grid.of(-40, 40, -80, 40, 0.2));
    }

    Case(Problem problem, Grid grid) {
        this.problem = problem;
        this.grid = grid;
    }

    private static Problem star(double energy, double scale) {
        return Problem.of(Medium.of(energy))
                .obstacle(Shape.polar(t -> 9 + 2 * Math.sin(5 * t)).scale(scale))
                .source(-20 * scale, -10 * scale);
    }

    private static Problem barrier() {
        Boundary grass = Boundary.normalised(Boundary.Porous.MIKI.impedance(500, 2e5), 2 * Math.PI * 500 / 343);
        return Problem.of(Medium.acoustic(500, 0, 343, 10, 344).ground(grass))
                .groundStretch(-8, -1, Boundary.hard())
                .obstacle(Shape.screen(new Point(0, 0), new Point(0, 3)), Boundary.hard())
                .source(-5, 0.5)
                .tolerance(1e-6);
    }

    private static Problem flower(double energy, Boundary boundary) {
        return Problem.of(Medium.of(energy))
                .obstacle(Shape.polar(t -> 15 + 3 * Math.cos(10 * t)), boundary)
                .source(-30, energy > 15 ? -15 : 15);
    }
}
