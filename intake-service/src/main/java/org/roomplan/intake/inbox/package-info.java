/** Pushes that come as events, and the replies to them. */
@NullMarked
package org.roomplan.intake.inbox;

import org.jspecify.annotations.NullMarked;
