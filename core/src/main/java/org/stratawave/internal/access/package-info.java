/** What the language needs of the public types, and programs are not offered. */
@NullMarked
package org.stratawave.internal.access;

import org.jspecify.annotations.NullMarked;
