package org.stratawave.internal.kernel;

import java.util.List;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.LayerInterface;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.material.Strata;
import org.stratawave.value.Complex;

/** A stratified medium with no bodies in it. It compares by value. */
public interface Background {
    /** The Green's function, as accurate relative to itself as the medium can make it. */
    Green green();

    /** The same to some accuracy, if less is quicker. */
    default Green green(GreenAccuracy accuracy) {
        return green();
    }

    /** The same, but perhaps zero where it is too small to matter in a matrix. */
    Green truncatedGreen();

    /** k² and the density at every height, beyond any walls too. */
    Strata strata();

    /** The real part of k² at a height. */
    double squaredWavenumber(double y);

    /** The inverse of the shortest length over which waves oscillate or decay between two heights, in either order. */
    double rate(double firstHeight, double secondHeight);

    /** A wavenumber to represent those between two heights. */
    double typicalWavenumber(double bottom, double top);

    /** The given height if waves travel freely there, or else the nearest at which they do. */
    default double travellingHeight(double y) {
        return y;
    }

    /** The part of a range of heights in which k² is positive; all of it if there is none. */
    default Heights travellingPart(Heights range) {
        return range;
    }

    /** The medium's own wave with the factor exp(iξx). */
    default WaveField planeWave(double horizontal) {
        throw new IllegalArgumentException(
                "with a profile or with loss, a plane wave is given by its angle in the half-space that it comes from");
    }

    /** The plane wave that travels at an angle, if the medium has one. */
    default WaveField planeWaveAtAngle(double radians) {
        return planeWave(0);
    }

    /** Beyond its walls {@link #green} means nothing. */
    default Slab slab() {
        return Slab.ALL;
    }

    /** The ξ of the poles that are beneath the real axis, and not near the imaginary one. */
    default List<Complex> backwardWaves() {
        return List.of();
    }

    /** Between the walls, from the bottom up. */
    default List<LayerInterface> interfaces() {
        return List.of();
    }

    /** On an interface, that above it. */
    default Complex density(double y) {
        return Complex.ONE;
    }

    /** Whether G has no singularity but the source's own. */
    default boolean isSmoothEverywhere() {
        return interfaces().isEmpty() && slab().walls().isEmpty();
    }

    /** This medium without its walls. */
    default Background unbounded() {
        return this;
    }
}
