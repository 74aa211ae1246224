/** Copies the services' database into a file of plain SQL, and back. */
@NullMarked
package org.roomplan.cli.backup;

import org.jspecify.annotations.NullMarked;
