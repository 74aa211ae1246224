/** A plan as iCalendar (RFC 5545) feeds. */
@NullMarked
package org.roomplan.formats.calendar;

import org.jspecify.annotations.NullMarked;
