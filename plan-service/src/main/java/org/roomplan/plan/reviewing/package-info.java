/** Understanding a plan: explanations, options, comparisons and checks. Nothing here stores anything. */
@NullMarked
package org.roomplan.plan.reviewing;

import org.jspecify.annotations.NullMarked;
