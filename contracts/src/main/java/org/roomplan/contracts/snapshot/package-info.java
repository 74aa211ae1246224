/** One frozen semester: rooms, courses, wishes and weights. */
@NullMarked
package org.roomplan.contracts.snapshot;

import org.jspecify.annotations.NullMarked;
