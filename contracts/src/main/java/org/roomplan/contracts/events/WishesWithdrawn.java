package org.roomplan.contracts.events;

import org.jspecify.annotations.Nullable;

/** Asks to withdraw all wishes of a department. */
@EventType(name = "org.roomplan.wishes.withdrawn.v1", topic = Topic.INBOX)
public record WishesWithdrawn(
        String semester, String department, @Nullable Long sourceRevision) implements DepartmentRequest {}
