package org.stratawave.internal.ocean;

import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.stratawave.internal.dispersion.RelaxationAbsorption;

/**
 * A sediment by its mean grain size, from the APL-UW High-Frequency Ocean Environmental Acoustic Models Handbook (TR 9407, 1994). As in the toolbox,
 * its ratios refer to water of 1500 m/s.
 *
 * @param phi −log₂ of the size in millimetres
 */
record GrainSize(double phi) {
    private static final double WATER = 1500;

    double speed() {
        return WATER
                * (phi < 1
                        ? sum(1.2778, -0.056452, 0.002709)
                        : phi < 5.3 ? sum(1.3425, -0.1382798, 0.0213937, -0.0014881) : sum(1.0019, -0.0024324));
    }

    double density() {
        return phi < 1
                ? sum(2.3139, -0.17057, 0.007797)
                : phi < 5.3 ? sum(3.0455, -1.1069031, 0.2290201, -0.0165406) : sum(1.1565, -0.0012973);
    }

    /** Im k over Re k, from decibels a metre for each kilohertz. */
    double lossParameter() {
        double decibels = phi < 0
                ? 0.4556
                : phi < 2.6
                        ? sum(0.4556, 0.0245)
                        : phi < 4.5
                                ? sum(0.1978, 0.1245)
                                : phi < 6 ? sum(8.0399, -2.5228, 0.20098) : sum(0.9431, -0.2041, 0.0117);
        return decibels * speed() / 1000 / (2 * Math.PI * RelaxationAbsorption.DECIBELS_PER_NEPER);
    }

    private double sum(double... coefficients) {
        return new PolynomialFunction(coefficients).value(phi);
    }
}
