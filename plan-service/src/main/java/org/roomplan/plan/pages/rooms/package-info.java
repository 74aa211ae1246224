/** The list of rooms, and the form for one. */
@NullMarked
package org.roomplan.plan.pages.rooms;

import org.jspecify.annotations.NullMarked;
