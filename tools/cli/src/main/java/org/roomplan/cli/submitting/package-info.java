/** Takes a semester through the services' HTTP API. */
@NullMarked
package org.roomplan.cli.submitting;

import org.jspecify.annotations.NullMarked;
