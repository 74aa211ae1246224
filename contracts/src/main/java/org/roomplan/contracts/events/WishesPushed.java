package org.roomplan.contracts.events;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.snapshot.Wish;

/** Asks to replace all wishes of a department. */
@EventType(name = "org.roomplan.wishes.pushed.v1", topic = Topic.INBOX)
public record WishesPushed(
        String semester, String department, @Nullable Long sourceRevision, List<Wish> wishes)
        implements DepartmentRequest {
    public WishesPushed {
        wishes = List.copyOf(wishes);
    }
}
