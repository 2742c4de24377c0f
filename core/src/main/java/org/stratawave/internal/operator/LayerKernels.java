package org.stratawave.internal.operator;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.formulation.Formulation.Layer;
import org.stratawave.internal.formulation.Formulation.Trace;
import org.stratawave.internal.formulation.SourceSheet;
import org.stratawave.internal.formulation.UnknownLayout;
import org.stratawave.internal.kernel.BlockKernel;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** The kernels of the four layer operators, in the regions that two sheets share, for a batch of pairs. */
final class LayerKernels {
    static final int CAPACITY = UnknownLayout.GROUP * UnknownLayout.GROUP;

    private static final ThreadLocal<LayerKernels> OWN = ThreadLocal.withInitial(LayerKernels::new);

    /** Which point of a pair carries the equation. By reciprocity the same kernels serve either way. */
    enum Direction {
        AS_GIVEN,
        SWAPPED
    }

    /** One region's G, and its derivatives along the source's normal, the target's, and both. */
    static final class RegionKernels {
        final GreenValues green = new GreenValues(CAPACITY, CAPACITY);
        final Column atSource = new Column(CAPACITY);
        final Column atTarget = new Column(CAPACITY);
        final Column atBoth = new Column(CAPACITY);
        int region;
    }

    private final Pairs pairs = new Pairs(CAPACITY);
    private final double[] targetNx = new double[CAPACITY];
    private final double[] targetNy = new double[CAPACITY];
    private final double[] sourceNx = new double[CAPACITY];
    private final double[] sourceNy = new double[CAPACITY];

    /** A sheet has two faces, so two sheets share at most two regions. */
    private final RegionKernels[] shared = {new RegionKernels(), new RegionKernels()};

    private int sharedCount;
    /** Whether the pairs are for plain entries, which leave out the regions that have a {@link BlockKernel}. */
    private boolean plain;

    private final Column combined = new Column(CAPACITY);

    /** This thread's batch, emptied. */
    static LayerKernels own() {
        LayerKernels own = OWN.get();
        own.pairs.size = 0;
        own.plain = false;
        return own;
    }

    /** Adds a target, and a source with this normal that lies (dx, dy) short of it. */
    void add(Site target, double dx, double dy, double nx, double ny) {
        setNormals(target, nx, ny);
        pairs.add(target.position(), dx, dy, ny);
    }

    /** Adds every pair of some targets and some sources, target by target, for their plain entries. */
    void addAll(List<Site> sites, int[] targets, List<Site> nodes, int[] sources) {
        for (int i : targets) {
            for (int j : sources) {
                addPlain(sites.get(i), nodes.get(j));
            }
        }
    }

    void addPlain(Site target, Site source) {
        plain = true;
        Point d = target.position().minus(source.position());
        setNormals(target, source.normal().x(), source.normal().y());
        // A node's entry for itself is dropped later, and need only be finite.
        pairs.add(target.position(), d.x() == 0 && d.y() == 0 ? source.spacing() : d.x(), d.y(), source.position());
    }

    private void setNormals(Site target, double nx, double ny) {
        targetNx[pairs.size] = target.normal().x();
        targetNy[pairs.size] = target.normal().y();
        sourceNx[pairs.size] = nx;
        sourceNy[pairs.size] = ny;
    }

    /** Evaluates the pairs that were added. Mixed derivatives, if the sheets need any, are of the given sort. */
    void evaluate(Equations equations, SourceSheet target, SourceSheet source, Derivatives mixed) {
        sharedCount = 0;

        for (int region : target.regions()) {
            Green green = equations.greens().get(region);
            if (source.regions().contains(region)
                    && !(plain && green.blocks().isPresent())
                    && (mixed == Derivatives.MIXED_REGULARISED || anyWithin(green.reach()))) {
                boolean hypersingular =
                        isHypersingular(target, source, region) || isHypersingular(source, target, region);
                shared[sharedCount].region = region;
                fill(shared[sharedCount++], green, hypersingular ? mixed : Derivatives.FIRST);
            }
        }
    }

    /** Evaluates the pairs that were added for plain entries in one region; or gives null if all are out of reach. */
    @Nullable
    RegionKernels evaluate(Green green, Derivatives wanted) {
        if (!anyWithin(green.reach())) {
            return null;
        }
        fill(shared[0], green, wanted);
        return shared[0];
    }

    private static boolean isHypersingular(SourceSheet target, SourceSheet source, int region) {
        for (int kind = 0; kind < target.size() * source.size(); kind++) {
            if (target.trace(kind / source.size(), region)
                            .ofMixed(source.layer(kind % source.size(), region))
                            .abs()
                    > 0) {
                return true;
            }
        }
        return false;
    }

    private boolean anyWithin(double reach) {
        for (int k = 0; k < pairs.size; k++) {
            if (pairs.dx[k] * pairs.dx[k] + pairs.dy[k] * pairs.dy[k] < reach * reach) {
                return true;
            }
        }
        return false;
    }

    private void fill(RegionKernels own, Green green, Derivatives wanted) {
        GreenValues g = own.green;
        green.evaluate(pairs, wanted, g);
        if (wanted != Derivatives.FIRST) {
            // The first two columns are scratch until they are filled below.
            own.atSource.project(g.xx(), g.xy(), 1, sourceNx, sourceNy, pairs.size);
            own.atTarget.project(g.yx(), g.yy(), 1, sourceNx, sourceNy, pairs.size);
            own.atBoth.project(own.atSource, own.atTarget, 1, targetNx, targetNy, pairs.size);
        }
        own.atSource.project(g.dx(), g.sourceDy(), -1, sourceNx, sourceNy, pairs.size);
        own.atTarget.project(g.dx(), g.dy(), 1, targetNx, targetNy, pairs.size);
    }

    /** What an unknown gives to an equation, pair by pair, or null if nothing. It lasts until the next call. */
    @Nullable
    Column combine(SourceSheet target, int equation, SourceSheet source, int unknown, Direction direction) {
        combined.clear(pairs.size);
        boolean any = false;
        for (int k = 0; k < sharedCount; k++) {
            RegionKernels own = shared[k];
            Trace trace = target.trace(equation, own.region);
            Layer layer = source.layer(unknown, own.region);
            boolean swapped = direction == Direction.SWAPPED;
            any |= add(trace.value().times(layer.charge()), own.green.value());
            any |= add(trace.value().times(layer.dipole()), swapped ? own.atTarget : own.atSource);
            any |= add(trace.normal().times(layer.charge()), swapped ? own.atSource : own.atTarget);
            any |= add(trace.ofMixed(layer), own.atBoth);
        }
        return any ? combined : null;
    }

    private boolean add(Complex factor, Column kernel) {
        if (factor.re() == 0 && factor.im() == 0) {
            return false;
        }
        combined.add(factor, kernel, pairs.size);
        return true;
    }
}
