package org.roomplan.contracts.events;

import java.time.Instant;
import java.util.UUID;
import org.roomplan.contracts.snapshot.Snapshot;

/**
 * Asks for a first plan of the campus, and from it a home building for each course date.
 *
 * @param timeLimitMillis for the whole run, counted from when a solver takes this job
 */
@EventType(name = "org.roomplan.split.requested.v1", topic = Topic.JOBS)
public record SplitRequested(UUID run, String semester, long timeLimitMillis, Instant deadline, Snapshot snapshot)
        implements Job {}
