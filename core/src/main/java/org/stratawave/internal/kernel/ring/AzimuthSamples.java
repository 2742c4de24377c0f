package org.stratawave.internal.kernel.ring;

import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.value.Complex;

/** The kernels of one pair of rings at the nodes of a rule in the angle between their points. One thread uses it. */
final class AzimuthSamples {
    int size;

    /** Whether the derivative along both normals is wanted. */
    boolean mixed;

    /** The square s of the level distance; its derivatives along each normal; and along both. */
    final double[] squares;

    final double[] ofTarget;
    final double[] ofSource;
    final double[] ofBoth;

    final Column value;
    final Column atTarget;
    final Column atSource;

    /** The derivative along both normals is the sum of these two, of which the second is Laplace's. */
    final Column atBoth;

    final Column hypersingular;

    /** Scratch. */
    final double[][] spare;

    private final Column all;
    private final Column regular;

    AzimuthSamples(int capacity) {
        squares = new double[capacity];
        ofTarget = new double[capacity];
        ofSource = new double[capacity];
        ofBoth = new double[capacity];
        value = new Column(capacity);
        atTarget = new Column(capacity);
        atSource = new Column(capacity);
        atBoth = new Column(capacity);
        hypersingular = new Column(capacity);
        spare = new double[6][capacity];
        all = new Column(capacity);
        regular = new Column(capacity);
    }

    /** Makes the kernels zero. */
    void start(RingPair pair, AzimuthRules.AzimuthRule rule, boolean withMixed) {
        size = rule.size();
        mixed = withMixed;
        double radius = pair.target().radius(),
                other = pair.source().radius(),
                across = pair.offset().x();
        double first = 2 * pair.target().normal().x(),
                second = 2 * pair.source().normal().x();
        for (int l = 0; l < size; l++) {
            double versine = rule.versines()[l];
            squares[l] = pair.squaredRange(versine);
            ofTarget[l] = first * (across + other * versine);
            ofSource[l] = second * (radius * versine - across);
            ofBoth[l] = first * second * (versine - 1) / 2;
        }
        value.clear(size);
        atTarget.clear(size);
        atSource.clear(size);
        atBoth.clear(size);
        hypersingular.clear(size);
    }

    /** Adds a kernel's integral against each cos(mφ); if asked, less that of Laplace's part for the order 0. */
    void addOrders(KernelMix mix, AzimuthRules.AzimuthRule rule, boolean regularised, Column result) {
        regular.clear(size);
        addPart(mix.value(), value);
        addPart(mix.atTarget(), atTarget);
        addPart(mix.atSource(), atSource);
        addPart(mix.atBoth(), atBoth);
        all.copy(regular, 1, size);
        if (mix.isMixed()) {
            all.add(mix.atBoth(), hypersingular, size);
        }
        Column summed = regularised ? regular : all;
        double re = 0, im = 0;
        for (int l = 0; l < size; l++) {
            re += rule.weights()[l] * summed.re()[l];
            im += rule.weights()[l] * summed.im()[l];
        }
        for (int m = 0; m < result.size(); m++) {
            result.re()[m] += re;
            result.im()[m] += im;
        }
        all.scale(rule.weights(), size);
        rule.subtract(all.re(), result.re());
        rule.subtract(all.im(), result.im());
    }

    private void addPart(Complex factor, Column kernel) {
        if (!KernelMix.isZero(factor)) {
            regular.add(factor, kernel, size);
        }
    }
}
