/** Timefold with the same rules. */
@NullMarked
package org.roomplan.benchmarks.timefold;

import org.jspecify.annotations.NullMarked;
