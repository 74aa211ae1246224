/** The JSON form of snapshots, plans and their parts. Files are streamed, so that a command starts quickly. */
@NullMarked
package org.roomplan.contracts.json;

import org.jspecify.annotations.NullMarked;
