package org.roomplan.contracts.events;

import java.util.UUID;

/** A closing job has a better plan or bound for its share. */
@EventType(name = "org.roomplan.closing.progressed.v1", topic = Topic.RESULTS)
public record ClosingProgressed(UUID run, String semester, int share, long cost, long bound) implements RunReport {}
