/** The command line and the REPL. */
@NullMarked
package org.stratawave.script.internal.cli;

import org.jspecify.annotations.NullMarked;
