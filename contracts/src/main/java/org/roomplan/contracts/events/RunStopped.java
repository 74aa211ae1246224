package org.roomplan.contracts.events;

import java.util.UUID;

/**
 * Tells every solver to end its work on a run.
 *
 * @param resultsWanted whether closing jobs still report the best plan that they have
 */
@EventType(name = "org.roomplan.run.stopped.v1", topic = Topic.STOPS)
public record RunStopped(UUID run, String semester, boolean resultsWanted) implements RunEvent {}
