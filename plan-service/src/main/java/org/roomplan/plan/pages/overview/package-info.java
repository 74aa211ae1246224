/** The list of semesters, and how each one stands. */
@NullMarked
package org.roomplan.plan.pages.overview;

import org.jspecify.annotations.NullMarked;
