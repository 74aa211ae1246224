/** Looking things up in a plan: courses, teachers and rooms, free rooms, and files to download. */
@NullMarked
package org.roomplan.plan.pages.lookup;

import org.jspecify.annotations.NullMarked;
