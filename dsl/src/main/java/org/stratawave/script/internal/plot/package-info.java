/** The plot statement. */
@NullMarked
package org.stratawave.script.internal.plot;

import org.jspecify.annotations.NullMarked;
