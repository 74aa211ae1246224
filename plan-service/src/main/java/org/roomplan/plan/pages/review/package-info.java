/** Judging a plan before it is published. */
@NullMarked
package org.roomplan.plan.pages.review;

import org.jspecify.annotations.NullMarked;
