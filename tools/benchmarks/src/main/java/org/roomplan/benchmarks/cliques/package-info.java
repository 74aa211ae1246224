/** General solvers on the clique model. */
@NullMarked
package org.roomplan.benchmarks.cliques;

import org.jspecify.annotations.NullMarked;
