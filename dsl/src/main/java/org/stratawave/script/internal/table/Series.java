package org.stratawave.script.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Grid;
import org.stratawave.internal.description.Description;
import org.stratawave.value.Complex;

/** A list that a script's arithmetic takes element by element, where it would repeat or lengthen a plain one. */
public final class Series extends ArrayList<@Nullable Object> {
    /** Whether stored studies know it as a plain list, which it was in some release. */
    public final boolean storedAsList;

    public Series(Collection<? extends @Nullable Object> values) {
        this(values, false);
    }

    public Series(Collection<? extends @Nullable Object> values, boolean storedAsList) {
        super(values);
        this.storedAsList = storedAsList;
    }

    public static Series of(DoubleStream values) {
        return new Series(values.boxed().toList());
    }

    /** Whether a value is one, or a list of numbers from the core. */
    public static boolean isLike(@Nullable Object value) {
        return value instanceof Series
                || (value instanceof List<?> list
                        && list.getClass().getPackageName().equals(Grid.class.getPackageName())
                        && (list.isEmpty() || list.get(0) instanceof Number || list.get(0) instanceof Complex));
    }

    Description describe() {
        return Description.of("Series");
    }
}
