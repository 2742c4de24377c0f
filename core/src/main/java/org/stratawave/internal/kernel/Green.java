package org.stratawave.internal.kernel;

import java.util.List;
import java.util.Optional;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;

/**
 * The Green's function G of a stratified medium: (Δ + k²)G = −δ, with outgoing waves. It is symmetric in its two
 * points, but for their densities, and near the source it is −log(r)/2π plus something continuous.
 */
@FunctionalInterface
public interface Green {
    /** Overwrites the wanted columns of the result, for every pair. They are NaN where the two points coincide. */
    void evaluate(Pairs pairs, Derivatives wanted, GreenValues result);

    /** What {@link Derivatives#MIXED_REGULARISED} leaves out. */
    default List<HypersingularPart> hypersingularParts() {
        return List.of(HypersingularPart.DIRECT);
    }

    /** Whether the density is the same everywhere. */
    default boolean isSymmetric() {
        return true;
    }

    /** Whether it depends only on the difference of the two points. */
    default boolean isHomogeneous() {
        return false;
    }

    /** Where there is one, a matrix's plain entries come from it. */
    default Optional<BlockKernel> blocks() {
        return Optional.empty();
    }

    /**
     * The same function for a dense matrix of so many columns and some width, if it is quicker as a closed form and a
     * {@link #smoothPart}. All its other methods then give the closed form alone.
     */
    default Green split(int columns, double width) {
        return this;
    }

    default Optional<SmoothPart> smoothPart() {
        return Optional.empty();
    }

    /** How far from a point G is still log(r) times a smooth function plus another: up to an image, say. */
    default double plainWithin(DoubleDoublePoint point) {
        return Double.POSITIVE_INFINITY;
    }

    /** The distance beyond which G is negligible. */
    default double reach() {
        return Double.POSITIVE_INFINITY;
    }

    /** Adds the field of some emitters at the chosen targets, which ascend. A medium may know a faster way. */
    default void sum(Emitter[] emitters, Targets targets, int[] chosen, FieldValues result) {
        PairSum.addAll(this, emitters, targets, chosen, result);
    }
}
