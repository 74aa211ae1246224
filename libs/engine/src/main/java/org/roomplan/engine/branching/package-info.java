/** Branch and bound: dives for good solutions, cuts, splits a problem that has shrunk, and searches what is left. */
@NullMarked
package org.roomplan.engine.branching;

import org.jspecify.annotations.NullMarked;
