/** Why intake says no, other than for faults in the input itself. */
@NullMarked
package org.roomplan.intake.refusals;

import org.jspecify.annotations.NullMarked;
