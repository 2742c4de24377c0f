package org.stratawave.internal.solve;

import java.util.Locale;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Parallel;

/** Foresees the memory and the time of a solve from its unknowns, and says so at once if either is too much. */
record Forecast(StorageChoice storages) {
    /** A piece has at least one panel, of at least this order. */
    private static final int LEAST_ORDER = 8;

    /**
     * Seconds of one core for each unknown, as measured: in any problem; for the root of the boundary's length in radians; and
     * for each of those radians, where the Green's function is an integral.
     */
    private static final double EACH = 5e-4;

    private static final double BY_ROOT = 5e-6;
    private static final double BY_LENGTH = 7e-7;
    private static final double HOUR = 3600;

    /** With more unknowns than this for each radian, most are there for the corners. */
    private static final double CORNERED = 6;

    /** Before anything is planned. */
    void requireRoom() {
        Domain domain = storages.domain();
        requireRoom(
                Math.max(domain.fewestUnknowns(), LEAST_ORDER * domain.pieces().size()));
    }

    void requireRoom(double unknowns) {
        Memory.require(
                storages.leastBytes(unknowns),
                "a problem with " + Math.round(unknowns) + " or more unknowns",
                remedy(unknowns));
    }

    /** It throws if the memory is short, and warns if the time is long. */
    void announce(double unknowns) {
        requireRoom(unknowns);
        double radians = storages.domain().fewestUnknowns();
        double hours = unknowns
                * (EACH + BY_ROOT * Math.sqrt(radians) + (storages.domain().isSpectral() ? BY_LENGTH * radians : 0))
                / Parallel.threads()
                / HOUR;
        if (hours > 1) {
            Parallel.warn(String.format(
                    Locale.ROOT,
                    "a solve with %d unknowns may take about %.0f hours: for a quicker one, %s",
                    Math.round(unknowns),
                    Math.ceil(hours),
                    remedy(unknowns)));
        }
    }

    private String remedy(double unknowns) {
        Domain domain = storages.domain();
        if (storages.settings().nodes() > 0) {
            return "use fewer nodes";
        }
        return domain.pieces().size() > 1 && unknowns > CORNERED * domain.fewestUnknowns()
                ? "use fewer corners or bodies than these " + domain.pieces().size() + ", or loosen the tolerance"
                : "lower the energy, shrink the bodies or loosen the tolerance";
    }
}
