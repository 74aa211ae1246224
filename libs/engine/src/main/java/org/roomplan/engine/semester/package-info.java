/** A snapshot with its references resolved and its times spelled out, for quick questions. */
@NullMarked
package org.roomplan.engine.semester;

import org.jspecify.annotations.NullMarked;
