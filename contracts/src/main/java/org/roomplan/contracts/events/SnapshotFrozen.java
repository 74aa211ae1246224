package org.roomplan.contracts.events;

import java.time.Instant;
import java.util.UUID;
import org.roomplan.contracts.snapshot.Snapshot;

/**
 * A planner froze a semester, and asks for a plan.
 *
 * @param revision the semester's last change that the snapshot holds
 */
@EventType(name = "org.roomplan.snapshot.frozen.v1", topic = Topic.SNAPSHOTS)
public record SnapshotFrozen(
        UUID run,
        String semester,
        String snapshotHash,
        Instant frozenAt,
        long timeLimitMillis,
        long revision,
        Snapshot snapshot)
        implements RunEvent {
    @Override
    public String key() {
        return semester;
    }
}
