/** The semester as the search sees it: blocks, rooms, costs and clashes, with no rule known by name. */
@NullMarked
package org.roomplan.engine.model;

import org.jspecify.annotations.NullMarked;
