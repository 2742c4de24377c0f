package org.stratawave.internal.material;

import org.stratawave.internal.description.Description;

/** A range of heights. Either end may be infinite. */
public record Heights(double bottom, double top) {

    Description describe() {
        return Description.of("Heights").with("bottom", bottom).with("top", top);
    }
}
