package org.roomplan.contracts.events;

/** Intake's answer to a department's request. */
public sealed interface Reply extends Event permits RequestAccepted, RequestRejected {
    /** Stands for the semester and department of a request that could not be read. */
    String UNKNOWN = "-";

    String department();

    Request request();

    @Override
    default String key() {
        return department();
    }

    /** The CloudEvents attributes of the event that is answered. */
    record Request(String source, String id, String type) {}
}
