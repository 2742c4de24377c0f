/** Parameter studies, and the journal that lets them resume. */
@NullMarked
package org.stratawave.script.internal.study;

import org.jspecify.annotations.NullMarked;
