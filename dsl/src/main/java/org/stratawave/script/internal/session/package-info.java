/** The state of a running script. */
@NullMarked
package org.stratawave.script.internal.session;

import org.jspecify.annotations.NullMarked;
