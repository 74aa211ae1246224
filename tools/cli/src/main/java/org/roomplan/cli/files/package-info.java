/** Writing files so that a crash leaves the old content or the new. */
@NullMarked
package org.roomplan.cli.files;

import org.jspecify.annotations.NullMarked;
