/** Answers a planner's questions about a plan: what a placement costs, where else a date could go, what has changed. */
@NullMarked
package org.roomplan.engine.reviewing;

import org.jspecify.annotations.NullMarked;
