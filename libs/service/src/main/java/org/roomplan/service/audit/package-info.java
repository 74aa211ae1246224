/** Who changed what, and when. */
@NullMarked
package org.roomplan.service.audit;

import org.jspecify.annotations.NullMarked;
