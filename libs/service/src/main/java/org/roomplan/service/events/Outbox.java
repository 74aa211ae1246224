package org.roomplan.service.events;

import jakarta.inject.Singleton;
import org.jdbi.v3.core.Handle;
import org.roomplan.contracts.events.Event;
import org.roomplan.messaging.Envelope;

/**
 * Stores an event in the transaction of its change; it is sent once that commits. Events go out in the order of appending, so
 * writers whose events must stay in order lock a common row first.
 */
@Singleton
public final class Outbox {
    private final OutboxRelay relay;

    Outbox(OutboxRelay relay) {
        this.relay = relay;
    }

    public void append(Handle transaction, Event event) {
        append(transaction, Envelope.of(event));
    }

    public void append(Handle transaction, Envelope envelope) {
        transaction.afterCommit(relay::wake);
        transaction.createUpdate("""
                insert into outbox (id, topic, partition, key, type, semester, run, time, data)
                values (:id, :topic, :partition, :key, :type, :semester, cast(:run as uuid), :time, :data)
                """).bindMethods(envelope).execute();
    }
}
