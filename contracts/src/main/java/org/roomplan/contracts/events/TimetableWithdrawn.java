package org.roomplan.contracts.events;

import org.jspecify.annotations.Nullable;

/** Asks to withdraw all courses of a department. */
@EventType(name = "org.roomplan.timetable.withdrawn.v1", topic = Topic.INBOX)
public record TimetableWithdrawn(
        String semester, String department, @Nullable Long sourceRevision) implements DepartmentRequest {}
