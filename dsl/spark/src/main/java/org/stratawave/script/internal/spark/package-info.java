/** Apache Spark as the cluster of a study. */
@NullMarked
package org.stratawave.script.internal.spark;

import org.jspecify.annotations.NullMarked;
