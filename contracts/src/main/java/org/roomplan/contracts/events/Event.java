package org.roomplan.contracts.events;

/** Something that happened to a semester. Each kind is a record that carries an {@link EventType}. */
public interface Event {
    String semester();

    /** Events of one topic with the same key stay in order. */
    default String key() {
        return semester();
    }
}
