package org.roomplan.messaging;

import io.cloudevents.CloudEvent;
import io.cloudevents.CloudEventData;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.roomplan.contracts.events.Event;
import org.roomplan.contracts.events.EventType;
import org.roomplan.contracts.json.Json;

/** The event records that a consumer knows, by their CloudEvents type. */
final class EventTypes<E extends Event> {
    private final Map<String, Class<? extends E>> byName = new HashMap<>();
    private final Class<E> family;

    /** @param family one event record, or a sealed interface of them */
    EventTypes(Class<E> family) {
        this.family = family;
        if (!family.equals(ForeignEvent.class)) {
            add(family);
        }
    }

    static EventType of(Class<?> record) {
        return Objects.requireNonNull(record.getAnnotation(EventType.class), () -> record + " has no @EventType");
    }

    private void add(Class<?> member) {
        if (member.isSealed()) {
            Arrays.stream(member.getPermittedSubclasses()).forEach(this::add);
        } else {
            byName.put(of(member).name(), member.asSubclass(family));
        }
    }

    E read(CloudEvent event) throws IOException {
        if (family.equals(ForeignEvent.class)) {
            return family.cast(ForeignEvent.of(event));
        }
        CloudEventData data = event.getData();
        if (data == null) {
            throw new IOException("the event has no data");
        }
        return read(event.getType(), data.toBytes());
    }

    E read(String type, byte[] data) throws IOException {
        Class<? extends E> record = byName.get(type);
        if (record == null) {
            throw new IOException("unknown event type " + type + "; known here: " + new TreeSet<>(byName.keySet()));
        }
        return Json.mapper().readValue(data, record);
    }
}
