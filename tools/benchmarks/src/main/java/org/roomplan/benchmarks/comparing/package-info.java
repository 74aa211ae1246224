/** Times solvers, checks their plans and prints the tables. */
@NullMarked
package org.roomplan.benchmarks.comparing;

import org.jspecify.annotations.NullMarked;
