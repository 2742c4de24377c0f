package org.stratawave.internal.mesh;

import org.stratawave.internal.description.Description;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.value.Point;

/**
 * A point of a boundary: a node, or a place where the equation is checked.
 *
 * @param spacing the length of boundary for each node here, which unlike the weight varies smoothly
 * @param panel its panel, if the rule has panels
 * @param place from 0 to 1 along the panel, or else along the curve
 */
public record Site(
        DoubleDoublePoint position, Point normal, double spacing, double weight, int piece, int panel, double place) {

    Description describe() {
        return Description.of("Site")
                .with("position", position)
                .with("normal", normal)
                .with("spacing", spacing)
                .with("weight", weight)
                .with("piece", piece)
                .with("panel", panel)
                .with("place", place);
    }
}
