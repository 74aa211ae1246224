package org.roomplan.contracts.events;

import org.roomplan.contracts.parts.SemesterSettings;

/** A semester was opened, or its calendar, weights or equipment values changed. */
@EventType(name = "org.roomplan.semester.changed.v1", topic = Topic.CHANGES)
public record SemesterChanged(String semester, long revision, SemesterSettings settings) implements Change {}
