/** The method that RoomPlan started from, as the baseline. */
@NullMarked
package org.roomplan.benchmarks.paper;

import org.jspecify.annotations.NullMarked;
