/** Immutable snapshots of a semester. */
@NullMarked
package org.roomplan.intake.freezing;

import org.jspecify.annotations.NullMarked;
