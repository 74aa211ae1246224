package org.roomplan.service.events;

import jakarta.inject.Singleton;
import java.util.function.BiConsumer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.roomplan.contracts.events.Event;
import org.roomplan.messaging.EventBus;
import org.roomplan.messaging.Failures;
import org.roomplan.messaging.OutageException;
import org.roomplan.messaging.Subscription;
import org.roomplan.service.database.Database;

/** Makes an event that is delivered twice count once: its id is recorded in the transaction of its effects. */
@Singleton
public final class HandledEvents {
    private final Jdbi jdbi;
    private final EventBus bus;

    HandledEvents(Jdbi jdbi, EventBus bus) {
        this.jdbi = jdbi;
        this.bus = bus;
    }

    /** Calls the handler in a transaction, once for each event, waiting out any outage of the database. */
    public <E extends Event> void subscribe(Subscription<E> subscription, BiConsumer<Handle, E> handler) {
        bus.subscribe(subscription, delivery -> {
            try {
                jdbi.useTransaction(transaction -> {
                    if (transaction.execute(
                                    "insert into handled_event (id) values (?) on conflict do nothing", delivery.id())
                            == 1) {
                        handler.accept(transaction, delivery.event());
                    }
                });
            } catch (RuntimeException e) {
                throw Database.isOutage(e) ? new OutageException("PostgreSQL: " + Failures.describe(e), e) : e;
            }
        });
    }
}
