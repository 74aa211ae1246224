/** A plan's revisions: what each holds, and who made it. */
@NullMarked
package org.roomplan.plan.revisions;

import org.jspecify.annotations.NullMarked;
