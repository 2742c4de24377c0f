package org.stratawave.script.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;

/** A list that a script's arithmetic takes element by element, where it would repeat or lengthen a plain one. */
public final class Series extends ArrayList<@Nullable Object> {
    public Series(Collection<? extends @Nullable Object> values) {
        super(values);
    }

    Description describe() {
        return Description.of("Series");
    }
}
