/** Incident waves, region by region, and the right sides that they give. */
@NullMarked
package org.stratawave.internal.incident;

import org.jspecify.annotations.NullMarked;
