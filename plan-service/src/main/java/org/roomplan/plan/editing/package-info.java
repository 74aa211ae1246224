/** Changing a plan by hand. */
@NullMarked
package org.roomplan.plan.editing;

import org.jspecify.annotations.NullMarked;
