/** What the tables of runs, plans and publications have in common. */
@NullMarked
package org.roomplan.plan.storage;

import org.jspecify.annotations.NullMarked;
