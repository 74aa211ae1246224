package org.roomplan.service.events;

import jakarta.inject.Singleton;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.roomplan.contracts.events.Event;
import org.roomplan.contracts.events.Topic;
import org.roomplan.messaging.EventBus;
import org.roomplan.messaging.Failures;
import org.roomplan.messaging.ForeignEvent;
import org.roomplan.messaging.OutageException;
import org.roomplan.messaging.Subscription;
import org.roomplan.service.database.Database;

/** Makes an event that is delivered twice count once: its id is recorded in the transaction of its effects. */
@Singleton
public final class HandledEvents {
    private final Jdbi jdbi;
    private final EventBus bus;
    private final Pruning pruning;

    HandledEvents(Jdbi jdbi, EventBus bus, Pruning pruning) {
        this.jdbi = jdbi;
        this.bus = bus;
        this.pruning = pruning;
    }

    /** Calls the handler in a transaction, once for each event, waiting out any outage of the database. */
    public <E extends Event> void subscribe(Subscription<E> subscription, BiConsumer<Handle, E> handler) {
        pruning.keepFor(subscription.topic());
        bus.subscribe(
                subscription,
                delivery -> once(delivery.id(), transaction -> handler.accept(transaction, delivery.event())));
    }

    /** For events from outside, whose handler decides what it does {@link #once}. */
    public void subscribeToForeign(String group, Topic topic, Consumer<ForeignEvent> handler) {
        pruning.keepFor(topic);
        bus.subscribe(
                Subscription.inOrder(group, topic, ForeignEvent.class), delivery -> handler.accept(delivery.event()));
    }

    /** Does the work in a transaction, unless that has been done under this id. */
    public void once(String id, Consumer<Handle> work) {
        try {
            jdbi.useTransaction(transaction -> {
                if (transaction.execute("insert into handled_event (id) values (?) on conflict do nothing", id) == 1) {
                    work.accept(transaction);
                }
            });
        } catch (RuntimeException e) {
            throw Database.isOutage(e) ? new OutageException("PostgreSQL: " + Failures.describe(e), e) : e;
        }
    }
}
