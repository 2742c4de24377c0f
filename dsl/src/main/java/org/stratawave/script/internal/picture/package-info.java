/** Charts, and their files. */
@NullMarked
package org.stratawave.script.internal.picture;

import org.jspecify.annotations.NullMarked;
