/** Makes a plan cheaper without proving anything. */
@NullMarked
package org.roomplan.engine.improvement;

import org.jspecify.annotations.NullMarked;
