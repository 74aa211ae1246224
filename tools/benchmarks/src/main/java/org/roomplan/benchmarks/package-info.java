/** The benchmark command. */
@NullMarked
package org.roomplan.benchmarks;

import org.jspecify.annotations.NullMarked;
