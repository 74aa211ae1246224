/** Draws the consequences of a decision from the hard rules and the cost. */
@NullMarked
package org.roomplan.engine.propagation;

import org.jspecify.annotations.NullMarked;
