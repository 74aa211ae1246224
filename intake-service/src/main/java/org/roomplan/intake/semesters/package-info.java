/** A semester's calendar and weights. */
@NullMarked
package org.roomplan.intake.semesters;

import org.jspecify.annotations.NullMarked;
