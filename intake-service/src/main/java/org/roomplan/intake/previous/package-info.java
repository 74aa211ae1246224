/** The rooms that course dates had before. */
@NullMarked
package org.roomplan.intake.previous;

import org.jspecify.annotations.NullMarked;
