/** Files that scripts read and write. */
@NullMarked
package org.stratawave.script.internal.file;

import org.jspecify.annotations.NullMarked;
