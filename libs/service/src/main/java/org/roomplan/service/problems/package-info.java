/** Every refusal and error of the API, as an RFC 9457 problem. */
@NullMarked
package org.roomplan.service.problems;

import org.jspecify.annotations.NullMarked;
