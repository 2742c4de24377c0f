/** The unbounded medium k² = E + g·y: the tables of Φ, rays and plane waves. */
@NullMarked
package org.stratawave.internal.medium.linear;

import org.jspecify.annotations.NullMarked;
