/** Takes a semester's parts as CSV and xlsx files, and gives them back as a workbook. */
@NullMarked
package org.roomplan.intake.uploads;

import org.jspecify.annotations.NullMarked;
