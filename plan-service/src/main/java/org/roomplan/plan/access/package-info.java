/** Signs browsers in. */
@NullMarked
package org.roomplan.plan.access;

import org.jspecify.annotations.NullMarked;
