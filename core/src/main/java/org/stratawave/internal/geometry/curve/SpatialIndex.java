package org.stratawave.internal.geometry.curve;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.stratawave.value.Point;

/**
 * An immutable list of things with boxes, to which one is added, and in which those near a box are found, in about
 * logarithmic time. It is a chain of indexed runs whose lengths are the binary digits of its size (Bentley and Saxe).
 */
public final class SpatialIndex<T> {
    private final Function<T, Envelope> box;
    private final @Nullable SpatialIndex<T> earlier;
    private final List<T> run;
    private final STRtree index = new STRtree();

    /** The number of the run's first member. */
    private final int first;

    private SpatialIndex(Function<T, Envelope> box, @Nullable SpatialIndex<T> earlier, List<T> run) {
        this.box = box;
        this.earlier = earlier;
        this.run = run;
        first = earlier == null ? 0 : earlier.size();
        for (int k = 0; k < run.size(); k++) {
            index.insert(box.apply(run.get(k)), first + k);
        }
        index.build();
    }

    public static <T> SpatialIndex<T> of(List<T> members, Function<T, Envelope> box) {
        return new SpatialIndex<>(box, null, List.copyOf(members));
    }

    public SpatialIndex<T> plus(T member) {
        List<T> merged = new ArrayList<>(List.of(member));
        SpatialIndex<T> rest = this;
        for (; rest != null && rest.run.size() <= merged.size(); rest = rest.earlier) {
            merged.addAll(0, rest.run);
        }
        return new SpatialIndex<>(box, rest, merged);
    }

    public int size() {
        return first + run.size();
    }

    public T get(int number) {
        return number < first && earlier != null ? earlier.get(number) : run.get(number - first);
    }

    /** The numbers of the members whose boxes meet this one, ascending. */
    public List<Integer> near(Envelope other) {
        List<Integer> found = new ArrayList<>();
        for (SpatialIndex<T> part = this; part != null; part = part.earlier) {
            part.index.query(other, number -> found.add((Integer) number));
        }
        Collections.sort(found);
        return found;
    }

    public List<Integer> near(Point z) {
        return near(new Envelope(z.x(), z.x(), z.y(), z.y()));
    }

    /** In the order of adding. It is one of Java's own lists, which a study hashes by their members alone. */
    public List<T> members() {
        return Collections.unmodifiableList(new AbstractList<>() {
            @Override
            public T get(int number) {
                return SpatialIndex.this.get(number);
            }

            @Override
            public int size() {
                return SpatialIndex.this.size();
            }
        });
    }
}
