/** Who has handed in what. */
@NullMarked
package org.roomplan.intake.departments;

import org.jspecify.annotations.NullMarked;
