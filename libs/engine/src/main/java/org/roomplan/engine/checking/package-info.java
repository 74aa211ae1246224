/** Holds any plan against the rules. */
@NullMarked
package org.roomplan.engine.checking;

import org.jspecify.annotations.NullMarked;
