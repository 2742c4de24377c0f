package org.stratawave.internal.kernel.ring;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.depth.SpectralPoint;
import org.stratawave.internal.kernel.spectral.CylindricalWaves;
import org.stratawave.internal.kernel.spectral.WavenumberPath;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.Bessel;
import org.stratawave.internal.run.Memo;
import org.stratawave.value.Complex;

/**
 * Some nodes of the rule for (1/2π)∫ ĝ·J₀(ξρ)·ξ dξ, with their depth solutions, and the series in ρ of their weighted waves. The first band
 * has the path beneath the singularities. From its end, two rays leave at ±45°, each with one Hankel function. Any thread may use it.
 */
final class HankelBand {
    final Column xi;

    /** The nodes on the path come first. Then each of those on the upper ray is followed by its mirror image. */
    private final int onPath;

    private final Column weights;
    private final DepthEquation equation;
    private final RangePanels panels;
    private final Heights heights;
    private final double faded;

    /** Points that are further apart than this get nothing from it. */
    final double reach;

    /** By node. They are filled from the top panel down, as they are needed. */
    private final Column[] series;

    private volatile int filledFrom;
    private final int lastPanel;
    private final Map<Integer, Column[]> discs = new ConcurrentHashMap<>();
    private final Memo<Long, SolvedHeights> blocks = new Memo<>();

    /** The depth solutions round a block of heights, and what they are at the heights that recur. */
    static final class SolvedHeights {
        private final DepthSolutions solutions;
        private final Map<List<Double>, DepthSolutions.DepthSample[]> kept = new ConcurrentHashMap<>();

        private SolvedHeights(DepthSolutions solutions) {
            this.solutions = solutions;
        }

        DepthSolutions.DepthReader reader() {
            return solutions.exactReader();
        }

        /** f₋ (−1) or f₊ (1) at a ring. It may be written to the spare sample. */
        DepthSolutions.DepthSample at(
                Ring ring, int side, DepthSolutions.DepthReader reader, DepthSolutions.DepthSample spare) {
            if (!ring.recurs()) {
                reader.moveTo(ring.y(), ring.position().yRest());
                return reader.read(side, spare);
            }
            return kept.computeIfAbsent(List.of(ring.y(), ring.position().yRest()), key -> both(ring, reader))[
                    (side + 1) / 2];
        }

        DepthSolutions.DepthSample[] both(Ring ring, DepthSolutions.DepthReader reader) {
            reader.moveTo(ring.y(), ring.position().yRest());
            return new DepthSolutions.DepthSample[] {reader.read(-1), reader.read(1)};
        }
    }

    /** Given the nodes of the path, which may be none, and those of the upper ray. */
    HankelBand(
            WavenumberPath path,
            WavenumberPath ray,
            DepthEquation equation,
            RangePanels panels,
            Heights heights,
            double faded) {
        this.equation = equation;
        this.panels = panels;
        this.heights = heights;
        this.faded = faded;
        onPath = path.size();
        xi = new Column(onPath + 2 * ray.size());
        weights = new Column(xi.size());
        xi.paste(0, path.xi());
        weights.paste(0, path.weights());
        for (int j = 0; j < ray.size(); j++) {
            xi.set(onPath + 2 * j, ray.xi().get(j));
            xi.set(onPath + 2 * j + 1, ray.xi().get(j).conjugate());
            weights.set(onPath + 2 * j, ray.weights().get(j));
            weights.set(onPath + 2 * j + 1, ray.weights().get(j).conjugate());
        }
        reach = onPath > 0 ? Double.POSITIVE_INFINITY : faded / ray.xi().im()[0];
        lastPanel = panels.indexOf(reach);
        filledFrom = lastPanel + 1;
        series = Column.zeros(xi.size(), panels.get(lastPanel).end());
    }

    /** How many nodes give anything to points whose distances in height and in ρ sum to some length. */
    int nodesFor(double length) {
        int count = xi.size();
        while (count > onPath && xi.im()[count - 2] * length > faded) {
            count -= 2;
        }
        return count;
    }

    /** For all the heights within reach of one. */
    SolvedHeights around(double y) {
        boolean whole = 3 * reach >= heights.top() - heights.bottom();
        return blocks.get(whole ? 0 : (long) Math.floor(y / reach), number -> {
            Heights own = whole
                    ? heights
                    : new Heights(equation.clip((number - 1) * reach), equation.clip((number + 2) * reach));
            double spacing = equation.spacing(xi.largest(), own);
            long[] edges = DepthEquation.edgesAround(own, spacing);
            List<SpectralPoint> points = SpectralPoint.ofWavenumbers(xi);
            return new SolvedHeights(
                    onPath > 0
                            ? DepthSolutions.physical(equation, points, spacing, edges)
                            : DepthSolutions.evanescent(equation, points, spacing, edges, 0));
        });
    }

    /** Adds the series of so many nodes' waves, each times its factor, on a run of panels. */
    void addSeries(Column factors, int count, int first, int last, Column result) {
        if (first < filledFrom) {
            fill(first);
        }
        if (first <= Math.min(last, lastPanel)) {
            result.addCombination(
                    factors,
                    series,
                    0,
                    count,
                    panels.get(first).first(),
                    panels.get(Math.min(last, lastPanel)).end());
        }
    }

    /** The same on the disc before a panel. There the two Hankel functions are replaced by J₀, since their logarithms cancel. */
    void addOnDisc(Column factors, int count, int number, Column result) {
        Column[] own = discs.computeIfAbsent(number, key -> {
            RangePanels.RangePanel disc = panels.discBefore(key);
            Column[] made = Column.zeros(xi.size(), disc.order());
            fit(disc, made, (range, values) -> {
                for (int j = 0; j < xi.size(); j++) {
                    Complex z = xi.get(j).times(range);
                    // The nodes that are too fast for this disc are never used on it.
                    values.set(
                            j,
                            z.abs() > 2 * RangePanels.DISC_RADIANS
                                    ? Complex.ZERO
                                    : Bessel.regular(z, 1e-17)
                                            .value()
                                            .times(xi.get(j))
                                            .times(j < onPath ? 1 : 0.5));
                }
            });
            return made;
        });
        result.addCombination(factors, own, 0, count, 0, RangePanels.DISC_ORDER);
    }

    private synchronized void fill(int first) {
        int onRay = (xi.size() - onPath) / 2;
        Column upper =
                xi.pick(IntStream.range(0, onRay).map(j -> onPath + 2 * j).toArray());
        Column[] regular = {new Column(onPath)}, outgoing = {new Column(onRay)};
        @Nullable CylindricalWaves ofPath = onPath > 0 ? new CylindricalWaves(xi.part(0, onPath), false, 1e-16) : null;
        CylindricalWaves ofRay = new CylindricalWaves(upper, true, 1e-16);
        for (; filledFrom > first; filledFrom--) {
            fit(panels.get(filledFrom - 1), series, (range, values) -> {
                if (ofPath != null) {
                    ofPath.atTarget(range, regular, new Column[0]);
                    values.paste(0, regular[0]);
                }
                ofRay.atTarget(range, outgoing, new Column[0]);
                for (int j = 0; j < onRay; j++) {
                    values.set(onPath + 2 * j, outgoing[0].get(j));
                    values.set(onPath + 2 * j + 1, outgoing[0].get(j).conjugate());
                }
            });
        }
    }

    /** Writes each node's coefficients on a panel, given what fills in all their waves at some ρ. */
    private void fit(RangePanels.RangePanel panel, Column[] into, BiConsumer<Double, Column> waves) {
        int order = panel.order(), size = xi.size();
        Column[] coefficients = Column.zeros(order, size);
        Column values = new Column(size);
        for (int i = 0; i < order; i++) {
            waves.accept(panel.range(Math.cos(Math.PI * (i + 0.5) / order)), values);
            Column.multiply(values, weights, values, size);
            for (int n = 0; n < order; n++) {
                coefficients[n].add(
                        (n == 0 ? 1 : 2) * Math.cos(Math.PI * (n * (2 * i + 1) % (4 * order)) / (2 * order)) / order,
                        0,
                        values,
                        0,
                        size);
            }
        }
        for (int j = 0; j < size; j++) {
            for (int n = 0; n < order; n++) {
                into[j].set(panel.first() + n, coefficients[n].get(j));
            }
        }
    }
}
