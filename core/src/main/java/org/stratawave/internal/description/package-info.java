/** What a value consists of, in the fixed terms that study journals hash. The language uses this package too. */
@NullMarked
package org.stratawave.internal.description;

import org.jspecify.annotations.NullMarked;
