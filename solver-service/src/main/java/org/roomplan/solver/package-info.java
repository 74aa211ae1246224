/** A Kafka worker around the engine. It keeps nothing between jobs, so any number of copies can share them. */
@NullMarked
package org.roomplan.solver;

import org.jspecify.annotations.NullMarked;
