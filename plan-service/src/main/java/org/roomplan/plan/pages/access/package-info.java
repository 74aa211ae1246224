/** The planner's pages for tokens and the audit trail. */
@NullMarked
package org.roomplan.plan.pages.access;

import org.jspecify.annotations.NullMarked;
