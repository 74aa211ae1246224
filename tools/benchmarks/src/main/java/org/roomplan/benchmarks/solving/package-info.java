/** What all solvers are given, and what they give back. */
@NullMarked
package org.roomplan.benchmarks.solving;

import org.jspecify.annotations.NullMarked;
