/** Calls intake's API for the pages. */
@NullMarked
package org.roomplan.plan.intake;

import org.jspecify.annotations.NullMarked;
