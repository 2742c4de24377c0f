/** Tables of results. */
@NullMarked
package org.stratawave.script.internal.table;

import org.jspecify.annotations.NullMarked;
