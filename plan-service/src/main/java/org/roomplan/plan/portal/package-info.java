/** What portals learn of the published plan: answers to their queries, and an event when it changes. */
@NullMarked
package org.roomplan.plan.portal;

import org.jspecify.annotations.NullMarked;
