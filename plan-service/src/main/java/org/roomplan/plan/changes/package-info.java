/** Notes the changes that intake accepts, to tell which of them a plan does not know. */
@NullMarked
package org.roomplan.plan.changes;

import org.jspecify.annotations.NullMarked;
