package org.roomplan.engine.search;

import java.util.List;

/** The work on one independent part, in turns. A turn depends on nothing but the turns before it, never on the clock. */
interface PartSearch {
    /** The tasks of the next turn, which may run side by side. */
    List<Runnable> beginTurn();

    /** Called when all of the turn's tasks have run. */
    PartResult endTurn();
}
