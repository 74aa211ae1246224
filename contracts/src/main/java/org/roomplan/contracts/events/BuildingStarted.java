package org.roomplan.contracts.events;

import java.util.UUID;

/** A solver began a building's job. */
@EventType(name = "org.roomplan.building.started.v1", topic = Topic.RESULTS)
public record BuildingStarted(UUID run, String semester, UUID split, String building) implements RunReport {}
