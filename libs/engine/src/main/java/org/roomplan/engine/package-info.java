/** Plans a snapshot. {@link org.roomplan.engine.Engine} is the way in. */
@NullMarked
package org.roomplan.engine;

import org.jspecify.annotations.NullMarked;
