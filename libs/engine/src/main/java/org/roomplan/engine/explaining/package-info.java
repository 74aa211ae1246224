/** Says why a course date has no room. */
@NullMarked
package org.roomplan.engine.explaining;

import org.jspecify.annotations.NullMarked;
