/** Which plan of a semester the portals see. */
@NullMarked
package org.roomplan.plan.publishing;

import org.jspecify.annotations.NullMarked;
