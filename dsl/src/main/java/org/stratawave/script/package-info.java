/** Runs scenario scripts from a Java or Kotlin program. Packages under {@code internal} may change in any release. */
@NullMarked
package org.stratawave.script;

import org.jspecify.annotations.NullMarked;
