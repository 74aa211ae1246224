/** Tokens, and signed-in browsers. */
@NullMarked
package org.roomplan.plan.access;

import org.jspecify.annotations.NullMarked;
