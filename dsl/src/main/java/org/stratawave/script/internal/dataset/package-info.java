/** Named arrays, and the formats in which they are exported. */
@NullMarked
package org.stratawave.script.internal.dataset;

import org.jspecify.annotations.NullMarked;
