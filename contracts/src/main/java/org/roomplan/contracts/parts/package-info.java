/** The parts in which a semester is handed in. */
@NullMarked
package org.roomplan.contracts.parts;

import org.jspecify.annotations.NullMarked;
