/** What waves travel in and meet: strata, walls and boundary conditions. These are data, with no numerical method. */
@NullMarked
package org.stratawave.internal.material;

import org.jspecify.annotations.NullMarked;
