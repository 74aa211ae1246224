/** A plan as files for people: CSV, a workbook, a calendar and door sheets. */
@NullMarked
package org.roomplan.formats.exports;

import org.jspecify.annotations.NullMarked;
