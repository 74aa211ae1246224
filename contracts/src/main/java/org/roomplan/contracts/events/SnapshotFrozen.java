package org.roomplan.contracts.events;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.snapshot.Snapshot;

/**
 * A planner froze a semester, and asks for a plan.
 *
 * @param revision the semester's last change that the snapshot holds
 * @param keepPublished whether the published plan gives the run its previous rooms and pins
 * @param keepPinsOf the plan whose pins hold, in place of the published ones
 */
@EventType(name = "org.roomplan.snapshot.frozen.v1", topic = Topic.SNAPSHOTS)
public record SnapshotFrozen(
        UUID run,
        String semester,
        String snapshotHash,
        Instant frozenAt,
        long timeLimitMillis,
        long revision,
        Snapshot snapshot,
        boolean keepPublished,
        @Nullable UUID keepPinsOf)
        implements RunEvent {
    /** Asks for a plan of the snapshot as it is. */
    public SnapshotFrozen(
            UUID run,
            String semester,
            String snapshotHash,
            Instant frozenAt,
            long timeLimitMillis,
            long revision,
            Snapshot snapshot) {
        this(run, semester, snapshotHash, frozenAt, timeLimitMillis, revision, snapshot, false, null);
    }

    @Override
    public String key() {
        return semester;
    }
}
