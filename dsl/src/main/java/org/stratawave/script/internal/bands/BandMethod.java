package org.stratawave.script.internal.bands;

import org.stratawave.BandAnalysis;
import org.stratawave.script.internal.argument.Options;

/**
 * How the statement bands is to sample frequencies, and add sources.
 *
 * @param frequencies in each band, or zero for as many as the error needs
 */
record BandMethod(double within, int frequencies, boolean incoherent, boolean exact) {
    private static final double USUAL = 0.1;

    static BandMethod of(Options options, boolean lanes) {
        if (options.has("within") && options.has("frequencies")) {
            throw new IllegalArgumentException(
                    "within: chooses the number of frequencies, so give that or frequencies:, not both");
        } else if (lanes ? options.flag("coherent") : options.flag("exact")) {
            throw new IllegalArgumentException(
                    lanes ? "lanes are never coherent: put a source in place of each" : "exact: applies only to lanes");
        }
        return new BandMethod(
                options.number("within", USUAL),
                options.whole("frequencies", 1, 10_000, 0),
                !lanes && options.has("coherent") && !options.flag("coherent"),
                options.flag("exact"));
    }

    BandAnalysis addTo(BandAnalysis given) {
        BandAnalysis analysis = frequencies > 0 ? given.frequencies(frequencies) : given.within(within);
        return exact ? analysis.exactLanes() : incoherent ? analysis.incoherent() : analysis;
    }

    /** These two go into a journal's hashes, and are empty by default. */
    String sampling() {
        return frequencies > 0 ? " at " + frequencies : within == USUAL ? "" : " within " + within;
    }

    String summing() {
        return exact ? " exact" : incoherent ? " incoherent" : "";
    }
}
