package org.stratawave.internal.solve;

import org.stratawave.internal.algebra.LinearSolver;

/**
 * How to solve.
 *
 * @param nodes a fixed node count, or zero for automatic resolution
 */
public record Settings(double tolerance, int nodes, LinearSolver.Strategy strategy) {}
