package org.stratawave.internal.topology;

/**
 * A piece that needs unknowns, with what holds on it.
 *
 * @param body the number of the body that it is part of, if it is of any
 */
public record BoundaryEdge(Piece piece, EdgeCondition condition, CurveOrigin origin, int body) {
    BoundaryEdge with(Piece other) {
        return new BoundaryEdge(other, condition, origin, body);
    }
}
