/** The OpenAPI description of intake. */
@NullMarked
package org.roomplan.intake.description;

import org.jspecify.annotations.NullMarked;
