/** Buildings and rooms. */
@NullMarked
package org.roomplan.intake.rooms;

import org.jspecify.annotations.NullMarked;
