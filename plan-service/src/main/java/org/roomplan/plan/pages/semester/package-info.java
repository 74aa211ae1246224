/** The forms for a new semester and for its settings. */
@NullMarked
package org.roomplan.plan.pages.semester;

import org.jspecify.annotations.NullMarked;
