package org.roomplan.contracts.events;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.roomplan.contracts.plan.Assignment;
import org.roomplan.contracts.snapshot.Snapshot;

/**
 * Asks for a better plan of one building than {@code start}.
 *
 * @param split the {@link SplitMade} that sent these course dates here
 * @param timeLimitMillis this building's share of the time until the deadline
 */
@EventType(name = "org.roomplan.building.requested.v1", topic = Topic.JOBS)
public record BuildingRequested(
        UUID run,
        String semester,
        UUID split,
        String building,
        long timeLimitMillis,
        Instant deadline,
        Snapshot snapshot,
        List<Assignment> start)
        implements Job {
    public BuildingRequested {
        start = List.copyOf(start);
    }
}
