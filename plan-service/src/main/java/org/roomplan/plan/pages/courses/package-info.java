/** The list of courses, the form for one and its wishes, and the clashes among wishes. */
@NullMarked
package org.roomplan.plan.pages.courses;

import org.jspecify.annotations.NullMarked;
