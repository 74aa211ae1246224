/** A plan as a grid of times by rooms and as weeks, and changing it there. */
@NullMarked
package org.roomplan.plan.pages.timetable;

import org.jspecify.annotations.NullMarked;
