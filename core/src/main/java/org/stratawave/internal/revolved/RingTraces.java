package org.stratawave.internal.revolved;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stratawave.internal.formulation.Formulation;
import org.stratawave.internal.formulation.SourceSheet;
import org.stratawave.internal.kernel.ring.KernelMix;
import org.stratawave.internal.kernel.ring.Ring;
import org.stratawave.internal.mesh.Site;
import org.stratawave.value.Complex;

/**
 * What some rows take of the field at a ring: combinations of its value and its normal derivative.
 *
 * @param length that over which a slope counts as a value
 * @param traces by region: one for each row
 */
record RingTraces(Ring ring, double length, Map<Integer, List<Formulation.Trace>> traces) {
    static RingTraces ofEquations(Site site, SourceSheet sheet) {
        Map<Integer, List<Formulation.Trace>> traces = new TreeMap<>();
        for (int region : sheet.regions()) {
            traces.put(
                    region,
                    IntStream.range(0, sheet.size())
                            .mapToObj(r -> sheet.trace(r, region).times(Complex.of(sheet.rowScale(r, site))))
                            .toList());
        }
        return new RingTraces(new Ring(site.position(), site.normal(), false), site.spacing(), traces);
    }

    int rows() {
        return traces.values().iterator().next().size();
    }

    /** For the regions that it shares with a sheet: the kernel of each row and unknown. */
    Map<Integer, List<KernelMix>> mixes(SourceSheet source) {
        Map<Integer, List<KernelMix>> mixes = new TreeMap<>();
        for (int region : source.regions()) {
            for (Formulation.Trace trace : traces.getOrDefault(region, List.of())) {
                for (int unknown = 0; unknown < source.size(); unknown++) {
                    Formulation.Layer layer = source.layer(unknown, region);
                    mixes.computeIfAbsent(region, key -> new ArrayList<>())
                            .add(new KernelMix(
                                    trace.value().times(layer.charge()),
                                    trace.normal().times(layer.charge()),
                                    trace.value().times(layer.dipole()),
                                    trace.ofMixed(layer)));
                }
            }
        }
        return mixes;
    }
}
