package org.roomplan.messaging;

import java.io.IOException;
import java.time.Duration;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;
import org.roomplan.contracts.events.Event;

/** Sees one event through to its end: handled, or among the dead letters. Outages only delay that. */
record Handling<E extends Event>(EventTypes<E> types, Consumer<Delivery<E>> handler, DeadLetters deadLetters) {
    private static final Logger LOG = Logger.getLogger(Handling.class);
    private static final Duration RETRY_AFTER = Duration.ofMillis(500);
    private static final int ATTEMPTS_PER_WARNING = 20;

    void handle(Parcel parcel) {
        CloudEvents.runOf(parcel.headers()).ifPresent(run -> MDC.put("run", "run=" + run + " "));
        try {
            for (int attempt = 0; !parcel.isRevoked() && !Thread.currentThread().isInterrupted(); attempt++) {
                try {
                    handleOrGiveUp(parcel);
                    // A handler that was told to stop has not done the work.
                    if (!parcel.isRevoked()) {
                        parcel.finish();
                    }
                    return;
                } catch (OutageException e) {
                    if (attempt % ATTEMPTS_PER_WARNING == 0) {
                        LOG.warnf("An event has to wait: %s", Failures.describe(e));
                    }
                    pause();
                }
            }
        } finally {
            MDC.remove("run");
        }
    }

    private void handleOrGiveUp(Parcel parcel) {
        try {
            handler.accept(CloudEvents.read(parcel, types));
        } catch (OutageException e) {
            throw e;
        } catch (IOException | RuntimeException | Error e) {
            // Errors too: an event that exhausts the memory would do so again, and block those behind it.
            if (!parcel.isRevoked()) {
                deadLetters.take(parcel, e);
            }
        }
    }

    static void pause() {
        try {
            Thread.sleep(RETRY_AFTER.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
