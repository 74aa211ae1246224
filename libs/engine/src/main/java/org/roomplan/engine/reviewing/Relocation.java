package org.roomplan.engine.reviewing;

import org.jspecify.annotations.Nullable;

/** A course date that changes its room; a null room is none. */
public record Relocation(
        String courseDate, @Nullable String from, @Nullable String to) {}
