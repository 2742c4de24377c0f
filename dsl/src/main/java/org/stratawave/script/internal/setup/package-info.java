/** The problem that a script has described so far. */
@NullMarked
package org.stratawave.script.internal.setup;

import org.jspecify.annotations.NullMarked;
