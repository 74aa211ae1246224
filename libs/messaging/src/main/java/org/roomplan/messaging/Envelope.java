package org.roomplan.messaging;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.events.Event;
import org.roomplan.contracts.events.EventType;
import org.roomplan.contracts.events.RunEvent;
import org.roomplan.contracts.json.Json;

/**
 * An event made ready to send, or to store until it can be sent.
 *
 * @param partition absent where the key chooses it
 * @param data the event as JSON text
 */
public record Envelope(
        UUID id,
        String topic,
        @Nullable Integer partition,
        String key,
        String type,
        String semester,
        @Nullable UUID run,
        Instant time,
        String data) {
    public static Envelope of(Event event) {
        return of(event, null);
    }

    public static Envelope of(Event event, @Nullable Integer partition) {
        EventType type = EventTypes.of(event.getClass());
        UUID run = event instanceof RunEvent step ? step.run() : null;
        try {
            String data = Json.mapper().writeValueAsString(event);
            return new Envelope(
                    UUID.randomUUID(),
                    type.topic().kafkaName(),
                    partition,
                    event.key(),
                    type.name(),
                    event.semester(),
                    run,
                    Instant.now(),
                    data);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
