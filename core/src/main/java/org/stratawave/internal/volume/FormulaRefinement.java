package org.stratawave.internal.volume;

import java.util.function.Function;
import java.util.function.IntConsumer;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** Halves elements until each is short enough for its own waves, and a polynomial follows k² on it. See "Resolution" in docs/method/graded.md. */
record FormulaRefinement(ElementResolution resolution) {
    /** An edge may be so many times the planned length, since halving gains far more than that loses. */
    private static final double LENIENCE = 1.25;

    /** Following k² may add so many elements, and so many times those that the waves need. */
    private static final int MOST_FOR_FORMULA = 6000;

    private static final double MOST_SHARE = 8;

    /** No element is smaller than this share of the extent. */
    private static final double FINEST = 1e-11;

    /** It throws if k² cannot be followed. The check is given the number of elements in each new mesh. */
    VolumeMesh of(VolumeMesh first, IntConsumer check) {
        return first.refinedUntil(this::followsFormula, (mesh, smallest) -> {
            requireResolvable(
                    mesh.elements.size() > MOST_FOR_FORMULA + MOST_SHARE * first.elements.size()
                            || smallest.size < FINEST * resolution.extent(),
                    smallest);
            check.accept(mesh.elements.size());
        });
    }

    /** It throws at a jump. */
    private boolean followsFormula(Element element) {
        TriangleBasis basis = resolution.basis();
        Column squares = element.squares(basis), misfit = misfit(basis, squares);
        double wavenumber = greatestWavenumber(squares), worst = Math.sqrt(misfit.square(misfit.peak(0)));
        if (wavenumber * element.size > LENIENCE * resolution.radians()) {
            return false;
        } else if (worst < 1e-13 * wavenumber * wavenumber || resolution.allows(worst, element.size, wavenumber)) {
            return true;
        }
        requireNoJump(element, basis.points[misfit.peak(0)], worst);
        return false;
    }

    private static double greatestWavenumber(Column squares) {
        return Math.pow(squares.square(squares.peak(0)), 0.25);
    }

    /** Some values less their projection on the basis. */
    private static Column misfit(TriangleBasis basis, Column values) {
        Column misfit = new Column(values.size());
        for (int part = 0; part < 2; part++) {
            double[] own = part == 0 ? values.re() : values.im(),
                    rest = part == 0 ? misfit.re() : misfit.im(),
                    coefficients = new double[basis.size];
            for (int q = 0; q < own.length; q++) {
                Vectors.addMultiple(basis.weights[q] * (own[q] - own[0]), basis.modes[q], coefficients);
            }
            for (int q = 0; q < own.length; q++) {
                rest[q] = own[q] - own[0] - Vectors.realDot(basis.modes[q], coefficients);
            }
        }
        return misfit;
    }

    /** From the point of the worst misfit a little way towards each corner, it follows the half across which k² changes more. */
    private void requireNoJump(Element element, double[] worst, double misfit) {
        Function<Point, Complex> squared = at -> element.coarse.variation().at(at.x(), at.y());
        for (int corner = 0; corner < 3; corner++) {
            double[] towards = TriangleBasis.onEdge(corner, 0);
            Point from = element.position(worst[0], worst[1]),
                    to = element.position(0.7 * worst[0] + 0.3 * towards[0], 0.7 * worst[1] + 0.3 * towards[1]);
            while (to.minus(from).length() > 1e-13 * (resolution.extent() + from.length())) {
                Point middle = from.plus(to).times(0.5);
                boolean first = squared.apply(middle).minus(squared.apply(from)).abs()
                        > squared.apply(to).minus(squared.apply(middle)).abs();
                to = first ? middle : to;
                from = first ? from : middle;
            }
            double jump = squared.apply(to).minus(squared.apply(from)).abs();
            Require.that(
                    !(jump > misfit / 4) || element.size < 1e-6 * resolution.extent(),
                    "the formula of a graded body jumps, or has no bound, at " + Require.place(from.x(), from.y())
                            + ", where k² changes by " + (float) jump + ": make each smooth part a body of its own");
        }
    }

    private static void requireResolvable(boolean hopeless, Element smallest) {
        Point at = smallest.position(1.0 / 3, 1.0 / 3);
        Require.that(
                !hopeless,
                "the k² of a graded region cannot be resolved near " + Require.place(at.x(), at.y())
                        + ", where it has a kink, noise or very fine detail: smooth it, make each smooth part a body of its own, or loosen the tolerance");
    }
}
