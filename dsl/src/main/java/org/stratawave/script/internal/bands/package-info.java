/** The bands statement: a study with a case for each frequency band. */
@NullMarked
package org.stratawave.script.internal.bands;

import org.jspecify.annotations.NullMarked;
