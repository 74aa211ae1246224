package org.roomplan.contracts.events;

import java.util.UUID;

/** A step on the way from a snapshot to its plan. */
public interface RunEvent extends Event {
    UUID run();

    @Override
    default String key() {
        return run().toString();
    }
}
