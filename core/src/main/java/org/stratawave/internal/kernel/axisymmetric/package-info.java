/** The fields of point sources in three dimensions. */
@NullMarked
package org.stratawave.internal.kernel.axisymmetric;

import org.jspecify.annotations.NullMarked;
