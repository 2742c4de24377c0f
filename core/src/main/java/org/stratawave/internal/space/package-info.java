/** Point sources: fields in space, from the plane problems that they are made of. The manual's page derives them. */
@NullMarked
package org.stratawave.internal.space;

import org.jspecify.annotations.NullMarked;
