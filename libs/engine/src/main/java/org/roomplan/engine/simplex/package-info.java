/** A sparse dual simplex method that can start from any prices. It knows nothing of rooms, and no bound trusts it. */
@NullMarked
package org.roomplan.engine.simplex;

import org.jspecify.annotations.NullMarked;
