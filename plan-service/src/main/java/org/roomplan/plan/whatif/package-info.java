/** Tries other weights and closures on a plan's snapshot, without a word to intake. */
@NullMarked
package org.roomplan.plan.whatif;

import org.jspecify.annotations.NullMarked;
