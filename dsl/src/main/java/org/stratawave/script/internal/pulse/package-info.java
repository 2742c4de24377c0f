/** The statement pulse. */
@NullMarked
package org.stratawave.script.internal.pulse;

import org.jspecify.annotations.NullMarked;
