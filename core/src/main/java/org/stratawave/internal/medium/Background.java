package org.stratawave.internal.medium;

/** A stratified medium with no bodies in it. It compares by value. */
public interface Background {
    /** The Green's function, as accurate relative to itself as the medium can make it. */
    Green green();

    /** The same, but perhaps zero where it is too small to matter in a matrix. */
    Green truncatedGreen();

    /** The real part of k² at a height. */
    double squaredWavenumber(double y);

    /** The inverse of the shortest length over which waves oscillate or decay between two heights, in either order. */
    double rate(double firstHeight, double secondHeight);

    /** A wavenumber to represent those between two heights. */
    double typicalWavenumber(double bottom, double top);

    /** The given height if waves travel freely there, or else the nearest at which they do. */
    double travellingHeight(double y);

    /** The part of a range of heights in which k² is positive; all of it if there is none. */
    Heights travellingPart(Heights range);

    /** The medium's own wave with the factor exp(iξx). */
    Evaluator planeWave(double horizontal);

    /** The plane wave that travels at an angle, if the medium has one. */
    Evaluator planeWaveAtAngle(double radians);

    /** The unbounded medium with another k² at y = 0, and the same variation with height. */
    Background withEnergy(double energy);

    /** Beyond its walls {@link #green} means nothing. */
    default Slab slab() {
        return Slab.ALL;
    }

    /** This medium without its walls. */
    default Background unbounded() {
        return this;
    }

    /** The error of G where it does not shrink with G, as in a shadow. */
    default double absoluteError() {
        return 0;
    }
}
