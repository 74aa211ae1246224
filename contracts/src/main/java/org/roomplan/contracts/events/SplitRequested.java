package org.roomplan.contracts.events;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.roomplan.contracts.plan.Assignment;
import org.roomplan.contracts.snapshot.Snapshot;

/**
 * Asks for a first plan of the campus, and from it a home building for each course date.
 *
 * @param timeLimitMillis for the whole run, counted from when a solver takes this job
 * @param start rooms to begin from, as far as the rules allow
 */
@EventType(name = "org.roomplan.split.requested.v1", topic = Topic.JOBS)
public record SplitRequested(
        UUID run, String semester, long timeLimitMillis, Instant deadline, Snapshot snapshot, List<Assignment> start)
        implements Job {
    public SplitRequested {
        start = List.copyOf(start);
    }

    /** Begins from nothing. */
    public SplitRequested(UUID run, String semester, long timeLimitMillis, Instant deadline, Snapshot snapshot) {
        this(run, semester, timeLimitMillis, deadline, snapshot, List.of());
    }
}
