/** An invented university, to try RoomPlan on. */
@NullMarked
package org.roomplan.cli.example;

import org.jspecify.annotations.NullMarked;
