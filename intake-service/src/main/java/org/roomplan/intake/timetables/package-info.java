/** The departments' courses. */
@NullMarked
package org.roomplan.intake.timetables;

import org.jspecify.annotations.NullMarked;
