package org.stratawave.internal.operator;

import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.Anchor;
import org.stratawave.internal.medium.Column;
import org.stratawave.internal.medium.Separable;
import org.stratawave.internal.mesh.Site;
import org.stratawave.value.Complex;

/** What the equations take of one region's kernel at their sites, or what the unknowns give to it. */
record Shares(Equations equations, int region, Layout layout, Separable.Role role) {
    /** The numbers of the sites that face the region. */
    int[] sites() {
        return IntStream.range(0, layout.sites.size())
                .filter(j -> sheet(j).regions().contains(region))
                .toArray();
    }

    Sheet sheet(int site) {
        return equations.sheet(layout.sites.get(site));
    }

    Anchor position(int site) {
        return layout.sites.get(site).position();
    }

    Envelope box() {
        Envelope box = new Envelope();
        IntStream.of(sites()).mapToObj(this::position).forEach(point -> box.expandToInclude(point.x(), point.y()));
        return box;
    }

    /** Interleaved: one equation's or unknown's combination of some factors and their normal derivatives. */
    double[] of(Separable.Factors factors, int count, int number, int kind) {
        Site site = layout.sites.get(number);
        Formulation.Trace share = share(site, kind);
        Column sum = new Column(count);
        sum.add(share.value(), factors.value(), count);
        sum.add(share.normal().times(site.normal().x()), factors.dx(), count);
        sum.add(share.normal().times(site.normal().y()), factors.dy(), count);
        double[] row = new double[2 * count];
        for (int term = 0; term < count; term++) {
            row[2 * term] = sum.re()[term];
            row[2 * term + 1] = sum.im()[term];
        }
        return row;
    }

    private Formulation.Trace share(Site site, int kind) {
        Sheet sheet = equations.sheet(site);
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
}
