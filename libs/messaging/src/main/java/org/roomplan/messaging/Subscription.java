package org.roomplan.messaging;

import org.roomplan.contracts.events.Event;
import org.roomplan.contracts.events.Topic;

/**
 * Which events a consumer group takes.
 *
 * @param events one event record, or a sealed interface of them
 * @param workers how many events are handled at once; only a single worker keeps their order
 */
public record Subscription<E extends Event>(String group, Topic topic, Class<E> events, int workers) {
    public static <E extends Event> Subscription<E> inOrder(String group, Topic topic, Class<E> events) {
        return new Subscription<>(group, topic, events, 1);
    }

    /** Jobs are the events that are heavy enough to take a process down, and few enough for a commit each. */
    boolean countsCrashes() {
        return topic == Topic.JOBS;
    }
}
