/** What a statement asks to be shown, for plots and exports alike. */
@NullMarked
package org.stratawave.script.internal.output;

import org.jspecify.annotations.NullMarked;
