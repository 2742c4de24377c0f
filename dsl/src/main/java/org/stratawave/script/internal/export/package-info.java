/** The export statement. */
@NullMarked
package org.stratawave.script.internal.export;

import org.jspecify.annotations.NullMarked;
