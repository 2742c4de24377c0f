package org.stratawave.internal.kernel.depth;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.numerics.special.ScaledJet;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * Carries f₋ up, or f₊ down, for some ξ of about one size. That is the direction in which it grows, so the march is stable.
 * It takes the thickest cells that serve, and crosses a long uniform or linear stretch in closed form. One thread uses it.
 */
final class DepthMarch {
    /** Growth by e^θ a cell stays within half an exponent's step for so many. */
    private static final int CELLS_BETWEEN_RESCALES = 8;

    /** For each ξ a closed form costs as much as so many cells. */
    private static final int UNIFORM_COST = 6;

    private static final int LINEAR_COST = 60;

    final CauchyColumns solution;
    private final DepthEquation equation;
    private final List<SpectralPoint> points;
    private final NodePowers nodes;
    private final int direction;
    private final double accuracy;
    private final Termination.Branch branch;
    private final Column next;

    /** Those of the last cell. */
    private final Column[] entries;

    private @Nullable DepthCell evaluated;
    private final Column scratch = new Column(TransferMatrix.ENTRIES * TransferMatrix.TERMS);
    private double y;
    private double thickness;
    private int steps;

    /** It starts short of a height, going up (1) or down (−1). */
    DepthMarch(
            DepthEquation equation,
            List<SpectralPoint> points,
            int direction,
            double first,
            Termination.Branch branch,
            double accuracy) {
        this.accuracy = accuracy;
        this.equation = equation;
        this.points = points;
        this.direction = direction;
        this.branch = branch;
        nodes = new NodePowers(points);
        solution = new CauchyColumns(points.size());
        next = new Column(points.size());
        entries = Column.zeros(TransferMatrix.ENTRIES, points.size());
        Termination end = equation.termination(-direction);
        double faded = branch == Termination.Branch.PHYSICAL ? fadingHeight(first, end.height()) : end.height();
        thickness = naturalThickness(faded);
        y = direction * (first - end.height()) <= 0 ? first : aligned(faded, -direction);
        if (direction * (y - end.height()) <= 0) {
            solution.replace(m -> end.at(points.get(m), y, branch));
        } else {
            Stratum there = equation.strata.stratum(y);
            Termination local = new Termination.UniformHalfSpace(y, -direction, there.at(y), there.densityAt(y));
            solution.replace(m -> local.at(points.get(m), y, branch));
        }
    }

    private double naturalThickness(double height) {
        double square = nodes.farthestFrom(equation.strata.at(equation.clip(height)));
        double least = 1e-4 * equation.typicalSquare;
        double size = Math.scalb(1.0, Math.getExponent(equation.radians / Math.sqrt(Math.max(least, square))));
        while (!equation.cell(Math.floor(height / size) * size, size).serves(nodes)) {
            size /= 2;
        }
        return size;
    }

    /** The next edge above (1) or below (−1). */
    private double aligned(double height, int side) {
        return side * Math.ceil(side * height / thickness) * thickness;
    }

    /** On the way back from a height to a limit, where any wave has so decayed that nothing returns from beyond. */
    private double fadingHeight(double from, double limit) {
        double left = -Math.log(accuracy) / 2, at = equation.clip(from);
        List<Stratum> all = equation.strata.all();
        // Among many rows the search costs more than the cells that it could save.
        boolean dear = Math.abs(equation.strata.indexOf(at, 0) - equation.strata.indexOf(limit, 0))
                > Math.abs(at - limit) * Math.sqrt(nodes.farthestFrom(Complex.ZERO));
        Complex here = equation.strata.at(at);
        SpectralPoint weakest = points.stream()
                .min(Comparator.comparingDouble(
                        point -> ComplexMath.sqrt(point.minus(here)).re()))
                .orElseThrow();
        boolean travelling = nodes.centre.im() > -2 * nodes.radius && nodes.centre.re() <= nodes.radius;
        if (dear || (travelling && slowest(weakest, here) * Math.abs(at - limit) < left)) {
            return limit;
        }
        for (int k = equation.strata.indexOf(at, 0); direction * (at - limit) > 0; k -= direction) {
            Stratum stratum = all.get(k);
            double far = direction > 0 ? Math.max(limit, stratum.bottom()) : Math.min(limit, stratum.top()), near = at;
            int parts = stratum.series().size() == 1
                    ? 1
                    : (int) Math.min(32, 1 + Math.abs(far - near) * slowest(weakest, stratum.at(near)));
            for (int j = 1; j <= parts; j++) {
                double next = j == parts ? far : near + (far - near) * j / parts;
                double rate = Math.min(slowest(weakest, stratum.at(at)), slowest(weakest, stratum.at(next)));
                if (rate * Math.abs(next - at) > left) {
                    return at - direction * left / rate;
                }
                left -= rate * Math.abs(next - at);
                at = next;
            }
        }
        return limit;
    }

    /** The least rate of decay. The nodes lie along a path, so its ends and middle stand for all, with the weakest at the start. */
    private double slowest(SpectralPoint weakest, Complex squared) {
        double least = ComplexMath.sqrt(weakest.minus(squared)).re();
        for (int part = 0; part <= 2; part++) {
            least = Math.min(
                    least,
                    ComplexMath.sqrt(points.get((points.size() - 1) * part / 2).minus(squared))
                            .re());
        }
        return least;
    }

    /** The first edge at or past a height. */
    double edgeBeyond(double height) {
        thickness = Math.min(thickness, naturalThickness(height));
        return direction * (y - height) >= 0 ? y : aligned(height, direction);
    }

    /** Goes on to an edge. */
    void advanceTo(double target) {
        while (direction * (target - y) > 0) {
            if (!leapTowards(target)) {
                step(target);
            }
        }
        solution.rescale();
    }

    private void step(double target) {
        double size = Math.min(2 * thickness, Math.scalb(1.0, Math.getExponent(target - y)));
        while (y / size != Math.rint(y / size)) {
            size /= 2;
        }
        DepthCell cell = equation.cell(direction > 0 ? y : y - size, size);
        thickness = Math.max(thickness, size);
        while (!cell.serves(nodes)) {
            size /= 2;
            thickness = size;
            cell = equation.cell(direction > 0 ? y : y - size, size);
        }
        Require.that(
                y + direction * size != y,
                "the waves are too short to be followed so far from y = 0: move the scene nearer");
        y += direction * size;
        if (!cell.equals(evaluated)) {
            cell.upwards().evaluate(entries.length, nodes, accuracy, scratch, entries);
            evaluated = cell;
        }
        // The determinant is 1, so going down exchanges the diagonal and changes the sign of the rest.
        Column ofValue = entries[direction > 0 ? 0 : 3], ofFlux = entries[direction > 0 ? 3 : 0];
        Column.multiply(direction, entries[1], solution.flux, next, nodes.size);
        next.addProducts(ofValue, solution.value, nodes.size);
        Column.multiply(ofFlux, solution.flux, solution.flux, nodes.size);
        Column.multiply(direction, entries[2], solution.value, solution.value, nodes.size);
        solution.flux.add(1, 0, solution.value, 0, nodes.size);
        solution.value.paste(0, next);
        if (++steps % CELLS_BETWEEN_RESCALES == 0) {
            solution.rescale();
            Parallel.stopIfInterrupted();
        }
    }

    private boolean leapTowards(double target) {
        if (direction * (target - y) < UNIFORM_COST * thickness || y != equation.clip(y)) {
            return false;
        }
        Stratum stratum = equation.strata.all().get(equation.strata.indexOf(y, direction * DoubleDoublePoint.LEAN));
        double edge = direction > 0 ? stratum.top() : stratum.bottom();
        double to = direction * (target - edge) <= 0 ? target : aligned(edge, -direction),
                cells = direction * (to - y) / thickness;
        if (stratum.series().size() == 1 && cells >= UNIFORM_COST) {
            solution.replace(m -> DepthEquation.acrossUniform(
                    solution.get(m), ComplexMath.sqrt(points.get(m).minus(stratum.at(y))), stratum.density(), to - y));
        } else if (cells >= LINEAR_COST
                && stratum.series().size() == 2
                && !stratum.graded()
                && stratum.series().get(1).im() == 0
                && branch == Termination.Branch.PHYSICAL) {
            solution.replace(m -> acrossLinear(m, stratum, to - y));
        } else {
            return false;
        }
        y = to;
        return true;
    }

    private ScaledJet acrossLinear(int node, Stratum stratum, double step) {
        Complex squared = stratum.at(y);
        MirroredWaves waves = new MirroredWaves(
                new LinearMedium(squared.re(), stratum.slope(y).re()),
                points.get(node).square(),
                Math.max(0, squared.im()));
        Jet f = solution.get(node).chained(stratum.density());
        Jet growing = waves.amplitude(-direction, 0), decaying = waves.amplitude(direction, 0);
        Complex exponent = waves.exponent(step), scale = ComplexMath.inverse(growing.wronskian(decaying));
        return new ScaledJet(
                waves.amplitude(-direction, step)
                        .times(f.wronskian(decaying))
                        .plus(waves.amplitude(direction, step)
                                .times(growing.wronskian(f).times(ComplexMath.exp(exponent.times(-2)))))
                        .times(scale)
                        .chained(ComplexMath.inverse(stratum.density())),
                exponent);
    }
}
