package org.roomplan.contracts.events;

import org.jspecify.annotations.Nullable;

/** What a department's system asks of intake. */
public sealed interface DepartmentRequest extends Event
        permits TimetablePushed, TimetableWithdrawn, WishesPushed, WishesWithdrawn {
    String department();

    /** The sender's own rising number. Timetable and wishes count apart. */
    @Nullable
    Long sourceRevision();

    @Override
    default String key() {
        return department();
    }
}
