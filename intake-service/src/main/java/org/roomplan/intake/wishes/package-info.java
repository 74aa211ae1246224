/** The departments' wishes. */
@NullMarked
package org.roomplan.intake.wishes;

import org.jspecify.annotations.NullMarked;
