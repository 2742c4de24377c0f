/** Complex linear systems. Vectors are interleaved: real part, imaginary part, and so on. */
@NullMarked
package org.stratawave.internal.linear;

import org.jspecify.annotations.NullMarked;
