/** Finds the plan that an address names, and indexes it for the pages. */
@NullMarked
package org.roomplan.plan.pages.plans;

import org.jspecify.annotations.NullMarked;
