/** Starting a run, and watching it. */
@NullMarked
package org.roomplan.plan.pages.solving;

import org.jspecify.annotations.NullMarked;
