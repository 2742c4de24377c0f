package org.stratawave.internal.kernel.depth;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.material.Stratum;
import org.stratawave.value.Complex;

/**
 * A slice of the medium, with its {@link TransferMatrix}. One that spans many rows is the product of its halves, so each row is
 * crossed only once, and by a short series. Any thread may use it.
 */
final class DepthCell {
    private static final int MOST_ROWS = 16;

    private final DepthEquation equation;
    private final double bottom;
    private final double top;
    private final double thickness;

    /** From the bottom up, or none. */
    private final List<DepthCell> halves;

    /** Where its k² lie in the complex plane. */
    private final Envelope squares = new Envelope();

    private final Complex mean;
    private final double spread;
    private volatile boolean started;
    private volatile @Nullable TransferMatrix upwards;

    DepthCell(DepthEquation equation, double from, double thickness) {
        this.equation = equation;
        this.thickness = thickness;
        bottom = equation.clip(from);
        top = equation.clip(from + thickness);
        int first = equation.strata.indexOf(bottom, 0),
                last = Math.max(first, equation.strata.indexOf(top, -DoubleDoublePoint.LEAN));
        halves = last - first < MOST_ROWS
                ? List.of()
                : List.of(equation.cell(from, thickness / 2), equation.cell(from + thickness / 2, thickness / 2));
        halves.forEach(half -> squares.expandToInclude(half.squares));
        for (int k = first; k <= last && halves.isEmpty(); k++) {
            Stratum stratum = equation.strata.all().get(k);
            double low = Math.max(bottom, stratum.bottom()), high = Math.min(top, stratum.top());
            for (int j = 0, steps = stratum.isLinear() ? 1 : 4; j <= steps; j++) {
                Complex squared = stratum.at(low + (high - low) * j / steps);
                squares.expandToInclude(squared.re(), squared.im());
            }
        }
        mean = new Complex(squares.centre().x, squares.centre().y);
        spread = squares.getDiameter() / 2;
    }

    /** Whether its series serves some values of ξ². */
    boolean serves(NodePowers nodes) {
        return (nodes.farthestFrom(mean) + spread) * thickness * thickness <= equation.radians * equation.radians;
    }

    TransferMatrix upwards() {
        TransferMatrix matrix = upwards;
        if (matrix == null) {
            started = true;
            matrix = halves.isEmpty() ? acrossRows() : acrossHalves();
            upwards = matrix;
        }
        return matrix;
    }

    private TransferMatrix acrossRows() {
        TransferMatrix matrix = equation.identity(mean, thickness);
        double y = bottom;
        for (int k = equation.strata.indexOf(bottom, 0); y < top; k++) {
            double next = Math.min(top, equation.strata.all().get(k).top());
            matrix.extend(equation.series(k), y, next - y, equation.accuracy);
            y = next;
        }
        return matrix;
    }

    private TransferMatrix acrossHalves() {
        // Two threads that need the same cell take a half each.
        halves.get(halves.get(0).started ? 1 : 0).upwards();
        return equation.identity(mean, thickness)
                .product(halves.get(1).upwards(), halves.get(0).upwards());
    }
}
