package org.stratawave.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.Absorption;
import org.stratawave.Boundary;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.Profile;
import org.stratawave.Shape;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** Real scenes, each with one number that sets its size. They use only what release 0.2 has, so that it can be timed too. */
enum Scene {
    /** A road in a cutting, a lined barrier and a house, downwind, at so many hertz and 1e-4. */
    ROAD {
        @Override
        Problem problem(int frequency) {
            Boundary hard = Boundary.hard(), lining = porous(frequency, 2e4);
            return Problem.of(downwind(frequency))
                    .terrain(Shape.screen(points(-22, 0, -16, -3, -3, -3, 3, 0)))
                    .groundStretch(-15, -4, hard)
                    .obstacle(
                            Shape.polygon(
                                    points(4.9, -0.2, 5.1, -0.2, 5.1, 3, 5.5, 3, 5.5, 3.1, 4.5, 3.1, 4.5, 3, 4.9, 3)),
                            List.of(hard, hard, hard, hard, lining, hard, hard, lining))
                    .obstacle(Shape.polygon(points(30, -0.2, 38, -0.2, 38, 6, 34, 9, 30, 6)), hard)
                    .source(-8, -2.95)
                    .tolerance(1e-4);
        }
    },
    /** A hill of so many surveyed points a metre apart, downwind, at 500 Hz and 1e-3. */
    SURVEY {
        @Override
        Problem problem(int count) {
            List<Point> points = IntStream.rangeClosed(0, count)
                    .mapToObj(x -> new Point(
                            x,
                            x % count == 0
                                    ? 0
                                    : Math.sin(Math.PI * x / count)
                                            * (2 + Math.sin(x / 17.0) + 0.05 * Math.sin(7.0 * x * x))))
                    .toList();
            return Problem.of(downwind(500))
                    .terrain(Shape.screen(points))
                    .source(-5, 2)
                    .tolerance(1e-3);
        }
    },
    /** So many glass teeth on glass, a wavelength apart, at 1e-6. */
    TEETH {
        @Override
        Problem problem(int count) {
            double k = 2 * Math.PI;
            Problem problem = Problem.of(Medium.of(k * k, 0).seabed(0, Complex.of(2.25 * k * k), 1))
                    .source(-3, 4)
                    .tolerance(1e-6);
            for (int x = 0; x < count; x++) {
                problem = problem.obstacle(
                        Shape.polygon(points(x, 0, x + 0.5, 0, x + 0.5, 0.5, x, 0.5)), Boundary.penetrable(1.5 * k));
            }
            return problem;
        }
    },
    /** So many soft discs on a square lattice, a wavelength apart, over absorbing ground, at 1e-6. */
    BODIES {
        @Override
        Problem problem(int count) {
            Problem problem = Problem.of(Medium.of(40, 0).ground(Boundary.impedance(2)))
                    .source(-3, 2)
                    .tolerance(1e-6);
            for (int k = 0, side = (int) Math.ceil(Math.sqrt(count)); k < count; k++) {
                problem = problem.obstacle(Shape.circle(0.2).translate(Math.floorDiv(k, side), 1 + k % side));
            }
            return problem;
        }
    },
    /** The paper's flower, so many wavelengths across, in a curved profile over ground, at 1e-6. */
    CHANNEL {
        @Override
        Problem problem(int wavelengths) {
            double scale = wavelengths / 300.0;
            Profile profile = Profile.formula(-20, 20, y -> Complex.of(scale * scale * (2800 - 0.5 * y * y)));
            return Problem.of(Medium.of(profile).ground(Boundary.impedance(20 * scale), -20))
                    .obstacle(Shape.polar(t -> 15 + 3 * Math.cos(10 * t)))
                    .source(-30, -5)
                    .tolerance(1e-6);
        }
    };

    abstract Problem problem(int size);

    private static List<Point> points(double... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(k -> new Point(coordinates[2 * k], coordinates[2 * k + 1]))
                .toList();
    }

    private static Boundary porous(double frequency, double resistivity) {
        return Boundary.normalised(
                Boundary.Porous.MIKI.impedance(frequency, resistivity), 2 * Math.PI * frequency / 343);
    }

    private static Medium downwind(double frequency) {
        double absorption = Absorption.air(frequency, 20, 70, 101.325);
        return Medium.of(Profile.formula(0, 40, y -> {
                    Complex k =
                            Absorption.wavenumber(2 * Math.PI * frequency / (343 + Math.log1p(y / 0.1)), absorption);
                    return k.times(k);
                }))
                .ground(porous(frequency, 2e5));
    }
}
