/** The stored state of a semester, and the transaction in which it changes. */
@NullMarked
package org.roomplan.intake.storage;

import org.jspecify.annotations.NullMarked;
