/** The planar graph of a scene: its curves cut where they meet, and the regions between them. */
@NullMarked
package org.stratawave.internal.topology;

import org.jspecify.annotations.NullMarked;
