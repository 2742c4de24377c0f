package org.stratawave.internal.kernel;

import java.util.List;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.value.Complex;

/**
 * A {@link Green} function and its derivatives at some pairs. The caller owns these buffers.
 *
 * @param dx in the target's x; that in the source's x is its negative
 * @param xy in the target's x and the source's y, and likewise the other three
 */
public record GreenValues(
        Column value, Column dx, Column dy, Column sourceDy, Column xx, Column xy, Column yx, Column yy) {
    /** With room for so many pairs, and for so many of them with mixed derivatives. */
    public GreenValues(int capacity, int mixed) {
        this(
                new Column(capacity),
                new Column(capacity),
                new Column(capacity),
                new Column(capacity),
                new Column(mixed),
                new Column(mixed),
                new Column(mixed),
                new Column(mixed));
    }

    /** Those that are wanted. */
    public List<Column> columns(Derivatives wanted) {
        return wanted == Derivatives.FIRST
                ? List.of(value, dx, dy, sourceDy)
                : List.of(value, dx, dy, sourceDy, xx, xy, yx, yy);
    }

    /** Makes the wanted columns zero. */
    public void clear(int size, Derivatives wanted) {
        columns(wanted).forEach(column -> column.clear(size));
    }

    /** As where the two points coincide. */
    public void setUndefined(int pair, Derivatives wanted) {
        columns(wanted).forEach(column -> column.set(pair, Complex.NAN));
    }
}
