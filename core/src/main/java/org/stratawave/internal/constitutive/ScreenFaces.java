package org.stratawave.internal.constitutive;

import org.stratawave.Boundary;
import org.stratawave.internal.description.Description;

/** A material on each face of a screen, named as seen on the way from its first point to its last. */
record ScreenFaces(MaterialLaw left, MaterialLaw right) implements MaterialLaw {
    @Override
    public Boundary at(Surroundings surroundings, double height) {
        return Boundary.faces(left.at(surroundings, height), right.at(surroundings, height));
    }

    @Override
    public Boundary placeholder() {
        return Boundary.faces(left.placeholder(), right.placeholder());
    }

    @Override
    public boolean isFixed() {
        return left.isFixed() && right.isFixed();
    }

    @Override
    public boolean isBroadband() {
        return left.isBroadband() && right.isBroadband();
    }

    @Override
    public String toString() {
        return "[left: " + left + ", right: " + right + "]";
    }

    Description describe() {
        return Description.of("ScreenFaces").with("left", left).with("right", right);
    }
}
