package org.stratawave.internal.operator;

import java.util.Arrays;
import java.util.List;
import org.stratawave.internal.medium.Separable;
import org.stratawave.internal.run.Parallel;

/** The part of a matrix that comes from one region's {@link Separable} kernel, as products of two thin matrices. */
record Products(Shares rows, Shares columns) {
    private static final int SITES_PER_TASK = 64;

    void addTo(Separable kernel, NystromMatrix.ProductSink sink, String task) {
        if (rows.sites().length > 0 && columns.sites().length > 0) {
            List<? extends Separable.Terms> all = kernel.between(rows.box(), columns.box());
            for (int k = 0; k < all.size(); k++) {
                Parallel.report(task, (double) k / all.size());
                sink.add(
                        factors(all.get(k), rows),
                        factors(all.get(k), columns),
                        all.get(k).count());
            }
        }
    }

    private static double[][] factors(Separable.Terms terms, Shares shares) {
        double[][] result = new double[shares.layout().size()][];
        int[] sites = shares.sites();
        Parallel.forRanges("", sites.length, SITES_PER_TASK, (from, to) -> {
            Separable.Factors own = new Separable.Factors(terms.count());
            for (int site : Arrays.copyOfRange(sites, from, to)) {
                terms.at(shares.position(site), shares.role(), own);
                for (int kind = 0; kind < shares.sheet(site).size(); kind++) {
                    result[shares.layout().index(site, kind)] = shares.of(own, terms.count(), site, kind);
                }
            }
        });
        return result;
    }
}
