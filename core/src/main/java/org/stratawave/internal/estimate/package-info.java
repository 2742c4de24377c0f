/** The error estimate: residuals between the nodes, and how much a problem amplifies them. */
@NullMarked
package org.stratawave.internal.estimate;

import org.jspecify.annotations.NullMarked;
