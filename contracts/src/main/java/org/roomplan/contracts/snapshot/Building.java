package org.roomplan.contracts.snapshot;

import org.jspecify.annotations.Nullable;

/** A group of rooms that wishes can name. */
public record Building(String id, @Nullable String name) {}
