/** The API's JSON. */
@NullMarked
package org.roomplan.service.json;

import org.jspecify.annotations.NullMarked;
