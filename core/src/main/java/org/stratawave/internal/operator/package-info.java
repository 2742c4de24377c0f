/** The Nyström matrix as blocks and near corrections, and the ways of storing it. */
@NullMarked
package org.stratawave.internal.operator;

import org.jspecify.annotations.NullMarked;
