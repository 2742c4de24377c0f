/** The statements that plot, export and tabulate. */
@NullMarked
package org.stratawave.script.internal.output;

import org.jspecify.annotations.NullMarked;
