/** Reads and writes whole files and text, here or for a case on another machine. */
@NullMarked
package org.stratawave.script.internal.file;

import org.jspecify.annotations.NullMarked;
