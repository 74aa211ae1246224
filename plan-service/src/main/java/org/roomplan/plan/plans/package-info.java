/** The stored plans, drafts and published ones alike. */
@NullMarked
package org.roomplan.plan.plans;

import org.jspecify.annotations.NullMarked;
