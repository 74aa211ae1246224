/** The {@code roomplan} command and its subcommands. */
@NullMarked
package org.roomplan.cli;

import org.jspecify.annotations.NullMarked;
