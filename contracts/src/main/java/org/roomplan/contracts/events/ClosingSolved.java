package org.roomplan.contracts.events;

import java.util.List;
import java.util.UUID;
import org.roomplan.contracts.plan.Assignment;

/** The final plan and bound of one share of the campus. */
@EventType(name = "org.roomplan.closing.solved.v1", topic = Topic.RESULTS)
public record ClosingSolved(UUID run, String semester, int share, long cost, long bound, List<Assignment> assignments)
        implements RunReport {
    public ClosingSolved {
        assignments = List.copyOf(assignments);
    }
}
