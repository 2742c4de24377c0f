/** The state of a running script, and what its statements do. */
@NullMarked
package org.stratawave.script.internal.session;

import org.jspecify.annotations.NullMarked;
