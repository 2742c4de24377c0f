/** The medium and its fundamental solution. */
@NullMarked
package org.stratawave.internal.medium;

import org.jspecify.annotations.NullMarked;
