/** Turns people's tables into a semester, accounting for every row, and a semester into a workbook. */
@NullMarked
package org.roomplan.formats.tables;

import org.jspecify.annotations.NullMarked;
