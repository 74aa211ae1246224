/** The rooms given to a snapshot's course dates. */
@NullMarked
package org.roomplan.contracts.plan;

import org.jspecify.annotations.NullMarked;
