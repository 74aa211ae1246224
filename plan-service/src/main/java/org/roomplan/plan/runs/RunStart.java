package org.roomplan.plan.runs;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.roomplan.contracts.events.SnapshotFrozen;
import org.roomplan.contracts.events.SplitRequested;
import org.roomplan.contracts.events.Topic;
import org.roomplan.messaging.Subscription;
import org.roomplan.plan.storage.SnapshotTable;
import org.roomplan.service.events.HandledEvents;
import org.roomplan.service.events.Outbox;

/** Begins a run for each frozen snapshot. The run is stored before any solver hears of it, so no report can come too early. */
@Singleton
final class RunStart {
    private static final Logger LOG = Logger.getLogger(RunStart.class);

    private final Outbox outbox;

    RunStart(Outbox outbox) {
        this.outbox = outbox;
    }

    void listen(@Observes StartupEvent event, HandledEvents events) {
        events.subscribe(
                Subscription.inOrder("roomplan.plan.snapshots", Topic.SNAPSHOTS, SnapshotFrozen.class), this::begin);
    }

    private void begin(Handle sql, SnapshotFrozen frozen) {
        new SnapshotTable(sql).add(frozen.snapshotHash(), frozen.snapshot());
        Instant deadline = Instant.now().plusMillis(frozen.timeLimitMillis());
        if (new RunTable(sql).add(frozen, deadline)) {
            outbox.append(
                    sql,
                    new SplitRequested(
                            frozen.run(), frozen.semester(), frozen.timeLimitMillis(), deadline, frozen.snapshot()));
            LOG.infof("Began, with a time limit of %d ms", frozen.timeLimitMillis());
        }
    }
}
