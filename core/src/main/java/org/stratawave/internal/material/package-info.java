/** What waves travel in and meet: strata, walls and boundary conditions. Formulas and tables are fitted here. */
@NullMarked
package org.stratawave.internal.material;

import org.jspecify.annotations.NullMarked;
