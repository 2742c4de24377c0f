package org.stratawave

import static org.stratawave.Fixtures.line
import static org.stratawave.Fixtures.point

import groovy.transform.InheritConstructors
import org.stratawave.value.Complex
import org.stratawave.value.Point

/** Seeded scenes whose two ends differ: in the level of a wall or of the seabed, or in a wall's condition. */
@InheritConstructors
class RandomSlopes extends RandomScenes {
    /** From x = −4 to 4, starting at some height and staying within 1.2 of it. */
    Shape course(double start) {
        double rise = between(-1.2, 1.2), width = between(0.4, 2)
        oneOf(line([-4, start], [between(-3, 3), start + between(-1.2, 1.2)], [4, start + rise]),
                line([-4, start], [-4, start + rise], [0, start + between(-1.2, 1.2)], [4, start + rise]),
                Shape.arc(-4, 4) { x -> point(x, start + rise * (Math.tanh(x / width) / Math.tanh(4 / width) + 1) / 2) })
    }

    /** Water over a half-space from y = 0 down, perhaps with a layer and a wall, and under a surface at y = 6 or none. */
    Medium sea(boolean lossless) {
        def bed = { new Complex(square * between(0.5, 1.4), lossless ? 0 : oneOf(0, 0.03 * square)) }
        def water = oneOf(Medium.of(square, 0), Medium.of(square, square * between(0.002, 0.03)),
                Medium.of(Profile.formula(-1, 6) { y -> Complex.of(square * (1 - 0.004d * (y - 3) * (y - 3))) }))
        def open = (random.nextInt(4) ? water.surface(wall(lossless), 6) : water).seabed(0, bed(), between(1, 2.5))
        def layered = random.nextInt(3) ? open : open.seabed(-between(0.2, 2), bed(), between(1.5, 3))
        random.nextInt(5) ? layered : layered.ground(wall(lossless), -2.5)
    }

    Problem scene(boolean lossless) {
        boolean fluid = random.nextInt(3) == 0
        def medium = fluid ? sea(lossless) : (1..99).findResult { medium(lossless).with { it.ground ? it : null } }
        def problem = Problem.of(medium).tolerance(tolerance)
        int kind = fluid ? 0 : random.nextInt(3)
        problem = fluid ? problem.bathymetry(course(0)) : kind < 2 ? problem.terrain(course(0)) : problem
        double far = oneOf(-1, 1) * Double.POSITIVE_INFINITY
        problem = kind > 0 ? problem.groundStretch(between(-6, 6), far, wall(lossless)) : problem
        problem = medium.surface && random.nextInt(3) == 0 ? problem.altimetry(course(6).translate(between(-2, 2), 0)) : problem
        random.nextBoolean() ? problem : withBody(problem, lossless)
    }

    /** Half sunk in the bottom, or clear of it. */
    Problem withBody(Problem problem, boolean lossless) {
        def shape = outline()
        double x = between(-6, 6), y = oneOf(problem.groundLevel(x) + 0.15, 3d)
        problem.obstacle(shape.translate(x, y), shape.closed ? material(lossless) : wall(lossless))
    }

    /** On the left (−1) or right (1): near or far, and high up or deep down if no wall is in the way. */
    Point place(Problem problem, int side) {
        double x = side * oneOf(between(7.5, 12), between(12, 300))
        def local = problem.mediumAt(x)
        double low = Math.max(local.groundHeight, -between(0, 30)), high = Math.min(local.surfaceHeight, oneOf(5d, between(5, 30)))
        point(x, low + (high - low) * between(0.02, 0.98))
    }
}
