package org.stratawave.internal.solve;

import org.locationtech.jts.geom.Coordinate;
import org.stratawave.internal.geometry.Contour;
import org.stratawave.internal.medium.Profile;
import org.stratawave.internal.operator.Formulation;

/** A body that waves meet. For a cavity the contour runs clockwise, and the body is all that lies outside it. */
public record Obstacle(Contour contour, Condition condition, boolean cavity) {
    Formulation formulation(Profile medium) {
        return contour.closed() ? condition.formulation(medium, typicalWavenumber(medium)) : Formulation.singleLayer();
    }

    boolean penetrable() {
        return condition instanceof Condition.Penetrable;
    }

    /** The paper's η = √E, made local and kept away from zero. */
    double typicalWavenumber(Profile medium) {
        double middle = contour.bounds().centre().y, half = contour.bounds().getHeight() / 2;
        double squared = Math.max(Math.abs(medium.squaredWavenumber(middle)), Math.abs(medium.gradient()) * half / 2);
        return Math.max(Math.sqrt(squared), 2 / contour.size());
    }

    /** The largest wavenumber, of either medium, at a height. */
    static double rate(Profile medium, Formulation formulation, double y) {
        Profile inner = formulation.inner();
        return Math.max(medium.rate(y), inner == null ? 0 : inner.rate(y));
    }

    /** The length of the boundary in radians of the local wave. */
    double radians(Profile medium) {
        Formulation formulation = formulation(medium);
        Coordinate[] points = contour.line().getCoordinates();
        double sum = 0;
        for (int i = 1; i < points.length; i++) {
            sum += points[i].distance(points[i - 1]) * rate(medium, formulation, (points[i].y + points[i - 1].y) / 2);
        }
        return sum;
    }
}
