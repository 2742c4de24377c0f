package org.stratawave.script.internal.output;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.Grid;
import org.stratawave.internal.description.Description;
import org.stratawave.value.Point;

/** The points of a map of bands, or of a pulse. */
public sealed interface MapPlaces {
    int size();

    Point at(int index);

    default List<Point> points() {
        return IntStream.range(0, size()).mapToObj(this::at).toList();
    }

    default DoubleStream xs() {
        return IntStream.range(0, size()).mapToDouble(i -> at(i).x());
    }

    default DoubleStream ys() {
        return IntStream.range(0, size()).mapToDouble(i -> at(i).y());
    }

    /** Row by row. */
    record OnGrid(Grid grid) implements MapPlaces {
        @Override
        public int size() {
            return grid.getColumns() * grid.getRows();
        }

        @Override
        public Point at(int index) {
            return new Point(grid.x(index % grid.getColumns()), grid.y(index / grid.getColumns()));
        }

        Description describe() {
            return Description.of("OnGrid").with("grid", grid);
        }
    }

    /** With both its ends. */
    record OnLine(Point from, Point to, int size) implements MapPlaces {
        @Override
        public Point at(int index) {
            return from.plus(to.minus(from).times(index / (size - 1.0)));
        }

        Description describe() {
            return Description.of("OnLine").with("from", from).with("to", to).with("size", size);
        }
    }
}
