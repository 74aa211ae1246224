/** The mappings that intake remembers, one for each department and one for the planner. */
@NullMarked
package org.roomplan.intake.mappings;

import org.jspecify.annotations.NullMarked;
