package org.roomplan.contracts.events;

import java.util.UUID;

/** One of the run's events could not be handled, so the run cannot end in a plan. */
@EventType(name = "org.roomplan.run.failed.v1", topic = Topic.RESULTS)
public record RunFailed(UUID run, String semester, String reason) implements RunReport {}
