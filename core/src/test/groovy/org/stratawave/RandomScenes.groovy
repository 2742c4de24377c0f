package org.stratawave

import static org.stratawave.Fixtures.line
import static org.stratawave.Fixtures.point
import static org.stratawave.Fixtures.polygon

import org.stratawave.value.Complex

/** Seeded scenes a few wavelengths across, between the heights 0 and 6, with every kind of medium, body and condition. */
class RandomScenes {
    final Random random
    final double square
    final double tolerance

    /** With −1 the bodies are mirrored in y = 0. */
    final int up

    RandomScenes(long seed, int up = 1) {
        this.up = up
        random = new Random(seed)
        // The first draws of neighbouring seeds are alike.
        3.times { random.nextDouble() }
        square = between(0.7, 7)**2
        tolerance = oneOf(1e-3d, 1e-4d, 1e-6d, 1e-9d)
    }

    double between(double low, double high) { low + (high - low) * random.nextDouble() }

    Object oneOf(Object... choices) { choices[random.nextInt(choices.length)] }

    Boundary wall(boolean lossless) {
        double size = Math.sqrt(square) * between(0.05, 2)
        oneOf(Boundary.soft(), Boundary.hard(), Boundary.impedance(Complex.polar(size, lossless ? -Math.PI / 2 : between(-1.4, 1.4))))
    }

    Medium medium(boolean lossless) {
        def own = new Complex(square, lossless ? 0 : oneOf(0, square * between(0, 0.1)))
        switch (random.nextInt(6)) {
            case 0: return Medium.of(own, 0).ground(wall(lossless))
            case 1: return Medium.of(own, square * between(-0.05, 0.05)).ground(wall(lossless))
            case 2: return Medium.of(Profile.formula(0, 6) { y -> own.div(1 + 0.03d * Math.log(1 + y / 0.1d)) }).ground(wall(lossless))
            case 3: return Medium.of(own, 0).ground(wall(lossless)).surface(wall(lossless), 6)
            case 4: return Medium.of(own, 0).surface(Boundary.soft(), 6).seabed(0, own.times(between(0.5, 1.5)), between(1, 3))
            default: return Medium.of(Profile.table([0, 1.7, 1.7, 3.1, 6] as double[], (1..5).collect { own.times(between(0.7, 1.3)) }))
        }
    }

    Boundary material(boolean lossless) {
        random.nextInt(4) ? wall(lossless) : Boundary.penetrable(Math.sqrt(square) * between(0.5, 1.6)).density(oneOf(1d, between(0.3, 3)))
    }

    /** Within 1 of the origin. */
    Shape outline() {
        int corners = 3 + random.nextInt(9)
        oneOf(Shape.ellipse(between(0.2, 1), between(0.2, 1)),
                polygon(*(1..corners).collect { int k ->
                    double radius = between(0.6, 1), angle = 2 * Math.PI * (k + between(-0.2, 0.2)) / corners
                    [radius * Math.cos(angle), up * radius * Math.sin(angle)]
                }),
                line([-0.9, 0], [between(-0.5, 0.5), up * between(-0.5, 0.5)], [0.9, 0])).rotate(up * between(0, 6))
    }

    /** One to three, side by side within 4 of x = 0, and between two heights: each a shape and its material. */
    List<List> bodies(double low, double high, boolean lossless) {
        [-2.5d, 0d, 2.5d].shuffled(random).take(1 + random.nextInt(3)).collect { x ->
            def shape = outline()
            [shape.translate(x, up * between(low, high)), shape.closed ? material(lossless) : wall(lossless)]
        }
    }

    Problem problem(Medium medium, List<List> bodies) {
        bodies.inject(Problem.of(medium).tolerance(tolerance)) { problem, body -> problem.obstacle(*body) }
    }

    /** Left (−1) or right (1) of the bodies and of any terrain. */
    Object beside(int side) { point(side * between(8.2, 15), between(0.05, 5.9)) }

    /** A few corners, which may dip. */
    Shape terrain() { line([4, 0], [5, between(-0.7, 1)], [6, between(0.1, 1)], [8, 0]) }
}
