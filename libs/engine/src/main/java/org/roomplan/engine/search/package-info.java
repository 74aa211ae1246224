/** Runs the first plan, the proof and the improvement of every part within the time limit. */
@NullMarked
package org.roomplan.engine.search;

import org.jspecify.annotations.NullMarked;
