/** Who may call the API. */
@NullMarked
package org.roomplan.service.access;

import org.jspecify.annotations.NullMarked;
