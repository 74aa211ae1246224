/** CSV and xlsx files as rows of text, however they were saved. */
@NullMarked
package org.roomplan.formats.sheets;

import org.jspecify.annotations.NullMarked;
