/** Text, numbers, times, weekdays and dates, as people write them in a cell. */
@NullMarked
package org.roomplan.formats.values;

import org.jspecify.annotations.NullMarked;
