package org.stratawave.internal.scene;

import java.util.List;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Slab;
import org.stratawave.value.Complex;

/**
 * The plane, divided by upright cuts. Where the two ends of a scene differ, no one Green's function serves both. See docs/method/slopes.md.
 *
 * @param all from left to right
 * @param varied beyond these heights there are no sources or bodies, and every section has the same linear k². They are infinite where there is a wall, or no cut.
 * @param reach no source or boundary is farther than this in x from any cut
 */
public record Sections(List<Section> all, Heights varied, double reach) {
    /** With no cut. */
    public static Sections whole(Background medium) {
        return new Sections(
                List.of(new Section(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, medium, List.of())),
                new Heights(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
                0);
    }

    /** The values of x at which they meet, ascending. */
    public List<Double> cuts() {
        return all.stream().skip(1).map(Section::from).toList();
    }

    public boolean isWhole() {
        return all.size() == 1;
    }

    /** A cut belongs to the section on its right. */
    public int indexAt(double x) {
        int index = all.size() - 1;
        while (x < all.get(index).from()) {
            index--;
        }
        return index;
    }

    public Section at(double x) {
        return all.get(indexAt(x));
    }

    public Slab slabAt(double x) {
        return at(x).medium().slab();
    }

    /** The walls of all the sections together, for plans that must allow for the image in any. */
    public Slab allWalls() {
        return isWhole()
                ? slabAt(0)
                : new Slab(
                        all.stream()
                                .flatMap(section -> section.medium().slab().walls().stream())
                                .distinct()
                                .toList(),
                        slabAt(0).slack());
    }

    /** With a constant added to every k². The cuts stay, so that a point is in the same region for every constant. */
    Sections shifted(Complex shift) {
        return new Sections(all.stream().map(section -> section.shifted(shift)).toList(), varied, reach);
    }
}
