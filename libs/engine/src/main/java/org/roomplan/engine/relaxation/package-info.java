/** The linear relaxation: prices on rows, the bound that they prove, and the fractional plan that goes with them. */
@NullMarked
package org.roomplan.engine.relaxation;

import org.jspecify.annotations.NullMarked;
