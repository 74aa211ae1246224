/** Says which column of a table holds what, and settles what the table itself leaves open. */
@NullMarked
package org.roomplan.formats.mapping;

import org.jspecify.annotations.NullMarked;
