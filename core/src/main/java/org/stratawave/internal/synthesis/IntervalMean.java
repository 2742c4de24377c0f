package org.stratawave.internal.synthesis;

import java.util.List;
import org.stratawave.value.Complex;

/** The means over an interval of several costly functions that are not negative. */
public interface IntervalMean {
    /**
     * The functions at one place.
     *
     * @param waves the first functions may be their squared moduli, which are then quicker to fit
     * @param map further functions, which may be very many, and whose errors are not estimated
     */
    record Sample(double[] values, List<Complex> waves, float[] map) {}

    /** Takes more samples, for the sake of one function. */
    void refine(int function);

    /** Tries to lessen the error in the energy of one of the waves with no new sample, and tells whether there was anything to try. */
    default boolean sharpen(int wave) {
        return false;
    }

    double[] means();

    /** Estimates, which are absolute. */
    double[] errors();

    /** Those of the further functions. They are as good as the others only if no waves were given. */
    double[] mapMeans();

    int evaluations();

    /** Of the further functions of some samples, with a weight for each. */
    static double[] weightedMap(List<Sample> samples, double[] weights) {
        double[] sums = new double[samples.get(0).map.length];
        for (int j = 0; j < weights.length; j++) {
            float[] map = samples.get(j).map;
            for (int i = 0; i < sums.length; i++) {
                sums[i] += weights[j] * map[i];
            }
        }
        return sums;
    }
}
