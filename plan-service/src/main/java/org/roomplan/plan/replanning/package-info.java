/** Makes the snapshot for planning again: an earlier plan gives the previous rooms, and its pins hold. */
@NullMarked
package org.roomplan.plan.replanning;

import org.jspecify.annotations.NullMarked;
