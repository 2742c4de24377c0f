package org.stratawave.internal.operator;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.algebra.Vectors;
import org.stratawave.internal.medium.Separable;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/** The part of a matrix that comes from one region's {@link Separable} kernel, as products of two thin matrices. */
final class Products {
    private static final int SITES_PER_TASK = 64;

    private final NystromMatrix matrix;
    private final int region;

    Products(NystromMatrix matrix, int region) {
        this.matrix = matrix;
        this.region = region;
    }

    void addTo(Separable kernel, NystromMatrix.ProductSink sink, String task) {
        Envelope targets = box(matrix.rows()), sources = box(matrix.columns());
        if (!targets.isNull() && !sources.isNull()) {
            List<? extends Separable.Terms> all = kernel.between(targets, sources);
            for (int k = 0; k < all.size(); k++) {
                Parallel.report(task, (double) k / all.size());
                Separable.Terms terms = all.get(k);
                sink.add(
                        factors(terms, matrix.rows(), Separable.Role.TARGET),
                        factors(terms, matrix.columns(), Separable.Role.SOURCE),
                        terms.count());
            }
        }
    }

    private boolean faces(Site site) {
        return matrix.equations().sheet(site).regions().contains(region);
    }

    private Envelope box(Layout layout) {
        Envelope box = new Envelope();
        layout.sites.stream()
                .filter(this::faces)
                .forEach(site ->
                        box.expandToInclude(site.position().x(), site.position().y()));
        return box;
    }

    private double[][] factors(Separable.Terms terms, Layout layout, Separable.Role role) {
        double[][] result = new double[layout.size()][];
        Parallel.forRanges("", layout.sites.size(), SITES_PER_TASK, (from, to) -> {
            Separable.Factors own = new Separable.Factors(terms.count());
            for (int j = from; j < to; j++) {
                Site site = layout.sites.get(j);
                if (faces(site)) {
                    terms.at(site.position(), role, own);
                    for (int kind = 0; kind < matrix.equations().sheet(site).size(); kind++) {
                        result[layout.index(j, kind)] = combined(own, site, share(site, kind, role), terms.count());
                    }
                }
            }
        });
        return result;
    }

    /** What an equation takes of a factor and its normal derivative, or what an unknown gives to them. */
    private Formulation.Trace share(Site site, int kind, Separable.Role role) {
        Sheet sheet = matrix.equations().sheet(site);
        if (role == Separable.Role.TARGET) {
            return sheet.trace(kind, region)
                    .times(Complex.of(
                            sheet.formulation().equations().get(kind).units().scale(site)));
        }
        Formulation.Layer layer = sheet.layer(kind, region);
        return new Formulation.Trace(layer.charge(), layer.dipole())
                .times(Complex.of(site.weight()
                        / sheet.formulation().unknowns().get(kind).units().scale(site)));
    }

    private static double[] combined(Separable.Factors own, Site site, Formulation.Trace share, int count) {
        double[] row = new double[2 * count];
        for (int term = 0; term < count; term++) {
            Complex slope = own.dx()
                    .get(term)
                    .times(site.normal().x())
                    .plus(own.dy().get(term).times(site.normal().y()));
            Vectors.set(row, term, own.value().get(term).times(share.value()).plus(slope.times(share.normal())));
        }
        return row;
    }
}
