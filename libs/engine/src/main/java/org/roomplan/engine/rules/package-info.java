/** Every hard rule and cost term, each defined once for the solver, the checker and the explanations. */
@NullMarked
package org.roomplan.engine.rules;

import org.jspecify.annotations.NullMarked;
