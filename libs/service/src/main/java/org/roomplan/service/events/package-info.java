/** Ties events to database transactions: none is lost on the way out, none counts twice on the way in. */
@NullMarked
package org.roomplan.service.events;

import org.jspecify.annotations.NullMarked;
