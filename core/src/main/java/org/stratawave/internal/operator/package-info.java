/** Boundary integral operators as matrices. */
@NullMarked
package org.stratawave.internal.operator;

import org.jspecify.annotations.NullMarked;
