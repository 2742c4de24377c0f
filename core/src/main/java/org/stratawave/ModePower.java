package org.stratawave;

import org.stratawave.internal.description.Description;
import org.stratawave.value.Complex;

/**
 * What one guided mode carries away from the bodies, for a guided wave that comes in. With loss, amplitudes and powers are those that the modes would have at x = 0.
 *
 * @param mode its number, from 1
 * @param transmitted the share of the power that goes on in it
 * @param reflected that which comes back in it
 * @param transmission the amplitude that goes on, over the incident one
 * @param reflection that which comes back
 */
public record ModePower(int mode, double transmitted, double reflected, Complex transmission, Complex reflection) {
    Description describe() {
        return Description.of("ModePower")
                .with("mode", mode)
                .with("transmitted", transmitted)
                .with("reflected", reflected)
                .with("transmission", transmission)
                .with("reflection", reflection);
    }
}
