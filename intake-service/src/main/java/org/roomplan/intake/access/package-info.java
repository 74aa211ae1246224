/** Intake's copy of the tokens. */
@NullMarked
package org.roomplan.intake.access;

import org.jspecify.annotations.NullMarked;
