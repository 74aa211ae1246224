package org.roomplan.contracts.events;

import java.util.List;
import java.util.UUID;
import org.roomplan.contracts.plan.Assignment;

/** The best plan found for one building. It has no bound, as a building's bound says nothing about the campus. */
@EventType(name = "org.roomplan.building.solved.v1", topic = Topic.RESULTS)
public record BuildingSolved(
        UUID run, String semester, UUID split, String building, long cost, List<Assignment> assignments)
        implements RunReport {
    public BuildingSolved {
        assignments = List.copyOf(assignments);
    }
}
