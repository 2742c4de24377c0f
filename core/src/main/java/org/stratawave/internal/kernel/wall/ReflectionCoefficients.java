package org.stratawave.internal.kernel.wall;

import java.util.List;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.kernel.free.VerticalWaves;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.value.Complex;

/** What the walls reflect at one ξ: Σ cᵢⱼ·fᵢ(y)·fⱼ(y′), where fᵢ is the wave that leaves wall i. */
public final class ReflectionCoefficients {
    final Complex xi;
    final LinearMedium medium;
    private final List<Wall> walls;
    private final VerticalWaves waves;
    private final Complex[][] coefficients;

    /** For each edge, the value and slope there of any function that meets its condition. */
    public ReflectionCoefficients(LinearMedium medium, List<Wall> walls, List<Jet> allowed, Complex xi) {
        this.xi = xi;
        this.medium = medium;
        this.walls = walls;
        waves = new VerticalWaves(medium, xi, walls.get(0).height());
        Complex first = reflection(walls.get(0), allowed.get(0));
        if (walls.size() == 1) {
            coefficients = new Complex[][] {{first.div(2)}};
        } else {
            Complex second = reflection(walls.get(1), allowed.get(1));
            Complex crossing = ComplexMath.exp(
                    waves.exponent(walls.get(0).height(), walls.get(1).height()).unaryMinus());
            Complex both = first.times(second).times(crossing);
            Complex ringing = Complex.of(0.5).div(Complex.ONE.minus(both.times(crossing)));
            coefficients = new Complex[][] {
                {first.times(ringing), both.times(ringing)}, {both.times(ringing), second.times(ringing)}
            };
        }
    }

    static ReflectionCoefficients of(LinearMedium medium, List<Wall> walls, Complex xi) {
        return new ReflectionCoefficients(
                medium, walls, walls.stream().map(Wall::allowed).toList(), xi);
    }

    private Complex reflection(Wall wall, Jet allowed) {
        return allowed.wronskian(waves.amplitude(-wall.up(), wall.height()))
                .div(allowed.wronskian(waves.amplitude(wall.up(), wall.height())))
                .unaryMinus();
    }

    Complex coefficient(int i, int j) {
        return coefficients[i][j];
    }

    /** fᵢ at a height. */
    Jet leaving(int i, double y) {
        return waves.wave(walls.get(i).up(), walls.get(i).height(), y);
    }

    /** The reflection at the walls themselves, which has every pole that it has anywhere. */
    Complex atWalls() {
        Complex sum = Complex.ZERO;
        for (int i = 0; i < walls.size(); i++) {
            Jet f = leaving(i, walls.get(i).height());
            sum = sum.plus(coefficients[i][i].times(f.value()).times(f.value()));
        }
        return sum;
    }
}
