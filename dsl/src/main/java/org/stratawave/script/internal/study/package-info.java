/** Runs a study's missing cases, here or on a cluster, and keeps its results. */
@NullMarked
package org.stratawave.script.internal.study;

import org.jspecify.annotations.NullMarked;
