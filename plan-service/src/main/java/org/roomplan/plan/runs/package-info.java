/** Takes a snapshot through the solvers' steps to a checked plan, or to a failure that says why. */
@NullMarked
package org.roomplan.plan.runs;

import org.jspecify.annotations.NullMarked;
