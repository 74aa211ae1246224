/** A part as an integer programme: variables that take one choice each, and rows that limit the choices taken. */
@NullMarked
package org.roomplan.engine.problem;

import org.jspecify.annotations.NullMarked;
