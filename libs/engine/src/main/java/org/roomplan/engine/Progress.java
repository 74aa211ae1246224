package org.roomplan.engine;

import java.time.Duration;
import java.util.List;
import org.roomplan.contracts.plan.Assignment;

/** The best plan and bound of a running solve, reported whenever either gets better. */
public interface Progress {
    long cost();

    long bound();

    /** How many course dates have no room. */
    int unplaced();

    Duration elapsed();

    /** The plan's assignments, worked out when asked for; this may be done later and on any thread. */
    List<Assignment> assignments();
}
