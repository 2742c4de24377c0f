package org.stratawave.internal.kernel.layered;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Exponentials;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.value.Complex;

/** The part of G above the split, pair by pair. It holds every singularity. One thread uses it, for one batch. */
final class EvanescentPairs {
    private final SpectralSplit spectralSplit;
    private final Pairs pairs;
    private final Derivatives wanted;
    private final GreenValues result;
    private final TailQuadrature closing = new TailQuadrature();
    private final NodeSums sums;
    private final Map<EvanescentSolutions, Ends> ends = new HashMap<>();

    private int pair;
    private boolean targetHigher;
    /** At the source. */
    private double density = 1;

    /** The solutions at a pair's two points. */
    private static final class Ends {
        final EvanescentSolutions.EvanescentSample target;
        final EvanescentSolutions.EvanescentSample source;
        final Exponentials buffer;
        final Column weights;
        int pair = -1;
        double targetY = Double.NaN;
        double targetRest;
        boolean targetHigher;

        Ends(int size) {
            target = new EvanescentSolutions.EvanescentSample(size);
            source = new EvanescentSolutions.EvanescentSample(size);
            buffer = new Exponentials(size);
            weights = new Column(size);
        }
    }

    EvanescentPairs(SpectralSplit spectralSplit, Pairs pairs, Derivatives wanted, GreenValues result) {
        this.spectralSplit = spectralSplit;
        this.pairs = pairs;
        this.wanted = wanted;
        this.result = result;
        sums = new NodeSums(wanted);
    }

    /** Adds to the columns that are wanted. */
    void add() {
        for (pair = 0; pair < pairs.size; pair++) {
            targetHigher = pairs.isTargetHigher(pair);
            Taken taken = new Taken();
            if (Math.abs(pairs.dy[pair]) < spectralSplit.strip()) {
                LayerWindow window = spectralSplit.window(pairs.targetY[pair]);
                List<LayerWindow.Ray> rays = window.rays(Math.abs(pairs.dx[pair]));
                rays.forEach(this::addAlong);
                close(window, rays, taken);
                sums.moveTo(result, pair, 1 / density);
            }
            if (wanted == Derivatives.MIXED_LESS_POLES) {
                takeAwayPoles(taken);
            }
        }
    }

    /** Which poles the series has already left out: the direct one, and the image in an edge at some height. */
    private static final class Taken {
        boolean direct;
        double edge = Double.NaN;
    }

    /** Each solution is whole, or has its reflection apart. */
    private Ends ends(EvanescentSolutions evanescent, boolean whole) {
        Ends own = ends.computeIfAbsent(evanescent, key -> new Ends(evanescent.size));
        if (own.pair != pair) {
            if (own.targetY != pairs.targetY[pair]
                    || own.targetRest != pairs.targetRest[pair]
                    || own.targetHigher != targetHigher) {
                own.targetY = pairs.targetY[pair];
                own.targetRest = pairs.targetRest[pair];
                own.targetHigher = targetHigher;
                read(
                        evanescent,
                        targetHigher ? -1 : 1,
                        own.targetY,
                        own.targetRest,
                        whole ? own.buffer : null,
                        own.target);
            }
            read(
                    evanescent,
                    targetHigher ? 1 : -1,
                    pairs.sourceY[pair],
                    pairs.sourceRest[pair],
                    whole ? own.buffer : null,
                    own.source);
            own.pair = pair;
            density = own.source.density;
        }
        return own;
    }

    private static void read(
            EvanescentSolutions evanescent,
            int direction,
            double y,
            double rest,
            @Nullable Exponentials buffer,
            EvanescentSolutions.EvanescentSample result) {
        if (buffer == null) {
            evanescent.at(direction, y, rest, result);
        } else {
            evanescent.whole(direction, y, rest, buffer, result);
        }
    }

    /** The factor of iξ in the derivative of a ray's half of the cosine. */
    private int turn(LayerWindow.Ray ray) {
        return pairs.dx[pair] < 0 ? -ray.side() : ray.side();
    }

    private void addAlong(LayerWindow.Ray ray) {
        EvanescentSolutions nodes = ray.nodes();
        Complex z = new Complex(Math.abs(pairs.dy[pair]), -ray.side() * Math.abs(pairs.dx[pair]));
        int count = 0;
        while (nodes != null
                && count < nodes.size
                && nodes.nodes.re()[count] * z.re() - nodes.nodes.im()[count] * z.im() < SpectralSplit.STRIP + 2) {
            count++;
        }
        if (nodes != null && count > 0) {
            Ends own = ends(nodes, true);
            own.buffer.of(nodes.nodes.re(), nodes.nodes.im(), z.unaryMinus(), count);
            for (int m = 0; m < count; m++) {
                own.weights.set(m, ray.weights().get(m).times(new Complex(own.buffer.re[m], own.buffer.im[m])));
            }
            sums.add(
                    own.target.main,
                    own.source.main,
                    nodes.nodes,
                    new Column[] {own.weights, own.weights, own.weights},
                    count,
                    turn(ray));
        }
    }

    private void addMixed(Complex xx, Complex xy, Complex yx, Complex yy) {
        result.xx().add(pair, xx);
        result.xy().add(pair, xy);
        result.yx().add(pair, yx);
        result.yy().add(pair, yy);
    }

    /** What is left is the direct wave, and within one layer at most one reflection. */
    private void close(LayerWindow window, List<LayerWindow.Ray> rays, Taken taken) {
        double direct = Math.abs(pairs.dy[pair]);
        if (!reaches(rays, direct)) {
            return;
        }
        taken.direct = true;
        close(rays, direct, false, false);
        Ends own = ends(rays.get(0).closing(), false);
        for (int side = -1; side <= 1 && own.target.layer == own.source.layer; side += 2) {
            double edge = window.edge(own.target.layer, side), length = Math.max(0, -side * pairs.sumAbove(edge, pair));
            if (Double.isFinite(edge) && reaches(rays, length) && Double.isNaN(taken.edge)) {
                taken.edge = edge;
                close(rays, length, targetHigher == (side > 0), targetHigher != (side > 0));
            }
        }
    }

    private boolean reaches(List<LayerWindow.Ray> rays, double length) {
        Complex end = rays.get(0).end();
        return end.re() * length + end.im() * Math.abs(pairs.dx[pair]) < SpectralSplit.STRIP;
    }

    private void close(List<LayerWindow.Ray> rays, double length, boolean targetReflection, boolean sourceReflection) {
        for (LayerWindow.Ray ray : rays) {
            if (ray.side() < 0 && ray.nodes() == null) {
                for (Column weights : closing.weights) {
                    weights.conjugate();
                }
            } else {
                closing.evaluate(ray.end(), new Complex(length, -ray.side() * Math.abs(pairs.dx[pair])), wanted);
            }
            Ends own = ends(ray.closing(), false);
            sums.add(
                    targetReflection ? own.target.reflected : own.target.main,
                    sourceReflection ? own.source.reflected : own.source.main,
                    ray.closing().nodes,
                    closing.weights,
                    TailQuadrature.NODES,
                    turn(ray));
        }
    }

    /** The others are far enough away to be subtracted as they stand. */
    private void takeAwayPoles(Taken taken) {
        ImageSingularities images = spectralSplit.medium.images;
        int own = images.zone(pairs.targetY[pair], pairs.targetRest[pair]),
                other = images.zone(pairs.sourceY[pair], pairs.sourceRest[pair]);
        if (!taken.direct) {
            takeAway(images.through(own, other), pairs.dy[pair], 1);
        }
        for (int side = -1; side <= 1 && own == other; side += 2) {
            if (images.strength(own, side) != 0 && images.end(own, side) != taken.edge) {
                takeAway(images.strength(own, side), pairs.sumAbove(images.end(own, side), pair), -1);
            }
        }
    }

    /** For a source or its image, which moves the same way up and down as the source (1) or the other way (−1). */
    private void takeAway(double strength, double up, int parity) {
        Complex z = new Complex(pairs.dx[pair], up),
                pole = ComplexMath.inverse(z.times(z)).times(strength * Turns.PER_RADIAN);
        addMixed(
                Complex.of(pole.re()),
                Complex.of(-parity * pole.im()),
                Complex.of(-pole.im()),
                Complex.of(-parity * pole.re()));
    }
}
