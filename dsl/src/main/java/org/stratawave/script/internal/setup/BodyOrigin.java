package org.stratawave.script.internal.setup;

import java.util.Optional;

/**
 * What a script left unsaid of a body. It is no part of a study's hash.
 *
 * @param drawn the unit of the file that its shape came from, unless the script has scaled it
 */
public record BodyOrigin(boolean noCondition, boolean noDensity, Optional<DrawnUnit> drawn) {
    /** The unit of length of a file, which is so many metres. */
    public record DrawnUnit(String file, double metres) {}
}
