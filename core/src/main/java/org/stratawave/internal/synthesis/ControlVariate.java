package org.stratawave.internal.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.run.Parallel;

/**
 * What may be added to the samples of a wave's energy without changing their mean, and takes out most of their scatter if the wave is a few echoes. The
 * samples are dealt into folds, and each has an {@link ArrivalFit} to all the others. So no sample is corrected by a fit that has seen it.
 */
final class ControlVariate {
    private static final int FOLDS = 8;

    /** How many samples it was fitted to. It serves later ones too. */
    final int fitted;

    private final ArrivalFit[] fits = new ArrivalFit[FOLDS];
    private final List<Double> known = new ArrayList<>();

    /** Given the places from 0 to 1 and the wave there, in the order in which they were taken. */
    ControlVariate(List<Double> places, Column wave) {
        fitted = places.size();
        Parallel.forEach("", FOLDS, fold -> {
            int[] others =
                    IntStream.range(0, fitted).filter(j -> j % FOLDS != fold).toArray();
            fits[fold] =
                    new ArrivalFit(IntStream.of(others).mapToDouble(places::get).toArray(), wave.pick(others));
        });
    }

    /** For one of those places, or of any that have been taken since. */
    double at(List<Double> places, int sample) {
        while (known.size() <= sample) {
            known.add(fits[known.size() % FOLDS].control(places.get(known.size())));
        }
        return known.get(sample);
    }
}
