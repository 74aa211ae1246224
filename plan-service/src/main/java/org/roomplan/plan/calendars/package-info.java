/** The published plan as calendar feeds. */
@NullMarked
package org.roomplan.plan.calendars;

import org.jspecify.annotations.NullMarked;
