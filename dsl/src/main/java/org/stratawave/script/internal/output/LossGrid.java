package org.stratawave.script.internal.output;

import org.jspecify.annotations.Nullable;
import org.stratawave.FieldGrid;
import org.stratawave.Grid;
import org.stratawave.internal.description.Description;
import org.stratawave.value.Complex;

/** A loss in decibels on a grid, which a script may read, plot and export. */
public final class LossGrid {
    public final Loss loss;
    final FieldGrid values;
    private final @Nullable FieldGrid others;

    LossGrid(Loss loss, FieldGrid values, @Nullable FieldGrid others) {
        this.loss = loss;
        this.values = values;
        this.others = others;
    }

    public Grid getGrid() {
        return values.getGrid();
    }

    public double at(int column, int row) {
        return loss.part().of(ratio(column, row));
    }

    public Complex ratio(int column, int row) {
        return loss.ratio(values.at(column, row), others == null ? null : others.at(column, row));
    }

    @Override
    public String toString() {
        return loss.part().label("") + " on " + getGrid();
    }

    Description describe() {
        return Description.of("Levels")
                .with("loss", loss)
                .with("values", values)
                .with("others", others);
    }
}
