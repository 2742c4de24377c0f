package org.stratawave.internal.kernel;

import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.run.Parallel;

/** Adds what emitters give at targets, pair by pair, through batches of a Green's function. One thread uses it. */
public final class PairSum {
    /** Targets are often strewn widely, so batches are long; with all their columns they still fit the cache. */
    private static final int BATCH = Pairs.MOST / 4;

    /** Each task is short, so that an interrupt is noticed soon. */
    private static final int PAIRS_PER_TASK = 1 << 20;

    private static final ThreadLocal<Pending> PENDING = ThreadLocal.withInitial(Pending::new);

    private static final class Pending {
        final int[] target = new int[BATCH];
        final int[] emitter = new int[BATCH];
        final Pairs pairs = new Pairs(BATCH);
        final GreenValues values = new GreenValues(BATCH, BATCH);
    }

    private final Green green;
    private final Emitter[] emitters;
    private final FieldValues result;
    private final Pending pending = PENDING.get();
    private double sign = 1;
    private Derivatives forGradients = Derivatives.MIXED;

    /** Finish one sum before starting another on the same thread. */
    public PairSum(Green green, Emitter[] emitters, FieldValues result) {
        this.green = green;
        this.emitters = emitters;
        this.result = result;
        pending.pairs.size = 0;
    }

    /** Takes the pairs away instead. */
    public PairSum subtracting() {
        sign = -1;
        return this;
    }

    /** Leaves each {@link HypersingularPart} of the dipoles' gradients to the caller. */
    public PairSum regularised() {
        forGradients = Derivatives.MIXED_REGULARISED;
        return this;
    }

    /** Every emitter at every chosen target, on all threads. */
    public static void addAll(Green green, Emitter[] emitters, Targets targets, int[] chosen, FieldValues result) {
        int together =
                Math.min(PAIRS_PER_TASK / Math.max(1, emitters.length) + 1, Math.min(8192, chosen.length / 8 + 16));
        Parallel.forRanges(
                "evaluating the field",
                chosen.length,
                together,
                (from, to) ->
                        new PairSum(green, emitters, result).addRange(0, emitters.length, targets, chosen, from, to));
    }

    /** Sums a range of the emitters at a range of the chosen targets. */
    public void addRange(int firstEmitter, int endEmitter, Targets targets, int[] chosen, int from, int to) {
        DoubleDoublePoint[] points = targets.pick(chosen, from, to);
        for (int j = firstEmitter; j < endEmitter; j++) {
            for (int k = 0; k < points.length; k++) {
                add(chosen[from + k], points[k], j);
            }
        }
        finish();
    }

    /** Unless the target is within the emitter's cutoff. */
    public void add(int target, DoubleDoublePoint point, int emitter) {
        add(target, point, emitter, false);
    }

    /** Only if it is. */
    public void addIfCutOff(int target, DoubleDoublePoint point, int emitter) {
        add(target, point, emitter, true);
    }

    private void add(int target, DoubleDoublePoint point, int emitter, boolean cutOff) {
        DoubleDoublePoint from = emitters[emitter].position();
        double dx = (point.x() - from.x()) + (point.xRest() - from.xRest());
        double dy = (point.y() - from.y()) + (point.yRest() - from.yRest());
        if ((dx * dx + dy * dy < emitters[emitter].cutoff() * emitters[emitter].cutoff()) == cutOff) {
            pending.pairs.add(point, dx, dy, from);
            note(target, emitter);
        }
    }

    /** For an emitter that is known by its offset from the target more exactly than by its position. */
    public void add(int target, DoubleDoublePoint point, double dx, double dy, int emitter) {
        pending.pairs.add(point, dx, dy, emitters[emitter].ny());
        note(target, emitter);
    }

    private void note(int target, int emitter) {
        pending.target[pending.pairs.size - 1] = target;
        pending.emitter[pending.pairs.size - 1] = emitter;
        if (pending.pairs.size == BATCH) {
            finish();
        }
    }

    public void finish() {
        GreenValues g = pending.values;
        green.evaluate(pending.pairs, result.hasGradient() ? forGradients : Derivatives.FIRST, g);
        accumulate(result.value(), g.value(), -1, g.dx(), g.sourceDy());
        if (result.hasGradient()) {
            accumulate(result.dx(), g.dx(), 1, g.xx(), g.xy());
            accumulate(result.dy(), g.dy(), 1, g.yx(), g.yy());
        }
        pending.pairs.size = 0;
    }

    /** Given a kernel, and its gradient in the source as (turn·across, up). */
    private void accumulate(double[] sum, Column kernel, double turn, Column across, Column up) {
        double[] re = kernel.re(), im = kernel.im();
        double[] acrossRe = across.re(), acrossIm = across.im(), upRe = up.re(), upIm = up.im();
        for (int k = 0; k < pending.pairs.size; k++) {
            Emitter s = emitters[pending.emitter[k]];
            double nx = turn * s.nx();
            double slopeRe = nx * acrossRe[k] + s.ny() * upRe[k], slopeIm = nx * acrossIm[k] + s.ny() * upIm[k];
            int at = 2 * pending.target[k];
            sum[at] += sign
                    * (re[k] * s.chargeRe() - im[k] * s.chargeIm() + slopeRe * s.dipoleRe() - slopeIm * s.dipoleIm());
            sum[at + 1] += sign
                    * (re[k] * s.chargeIm() + im[k] * s.chargeRe() + slopeRe * s.dipoleIm() + slopeIm * s.dipoleRe());
        }
    }
}
