package org.stratawave.internal.material;

import java.util.List;
import java.util.function.BiFunction;
import org.stratawave.internal.description.Description;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** k², or what it follows from, as a function of x and y. It compares by value where it can. Any thread may use it. */
public interface Variation extends BiFunction<Double, Double, Complex> {
    /** It may be NaN where no waves are. */
    Complex at(double x, double y);

    @Override
    default Complex apply(Double x, Double y) {
        return at(x, y);
    }

    /**
     * A straight line across which it is not smooth.
     *
     * @param level whether it is at a height, or else at an x
     * @param order that of the first derivative that jumps across it
     * @param jump the size of that jump, relative to k²
     */
    record Kink(boolean level, double at, int order, double jump) {}

    /** Those that are known. */
    default List<Kink> kinks() {
        return List.of();
    }

    /** The same, but known by its values at some places within its body. */
    default Variation sampledAt(List<Point> places) {
        return this;
    }

    /** Throws if it no longer has the values that it had. */
    default void requireUnchanged() {}

    /** With a constant added. */
    default Variation shifted(Complex shift) {
        return new MappedVariation(this, new AddedConstant(shift));
    }

    /** A function of the value, which compares by value. */
    @FunctionalInterface
    interface ValueMap {
        Complex of(Complex value);
    }

    /** It adds a constant. */
    record AddedConstant(Complex shift) implements ValueMap {
        @Override
        public Complex of(Complex value) {
            return value.plus(shift);
        }

        Description describe() {
            return Description.of("AddedConstant").with("shift", shift);
        }
    }

    /** A function of another one. */
    record MappedVariation(Variation original, ValueMap map) implements Variation {
        @Override
        public Complex at(double x, double y) {
            return map.of(original.at(x, y));
        }

        @Override
        public List<Kink> kinks() {
            return original.kinks();
        }

        @Override
        public Variation sampledAt(List<Point> places) {
            return new MappedVariation(original.sampledAt(places), map);
        }

        @Override
        public void requireUnchanged() {
            original.requireUnchanged();
        }

        Description describe() {
            return Description.of("MappedVariation").with("original", original).with("map", map);
        }
    }
}
