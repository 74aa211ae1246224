package org.roomplan.contracts.events;

import java.util.List;
import org.roomplan.contracts.snapshot.Wish;

/** These wishes of a department are new or changed, and those with the other ids were withdrawn. */
@EventType(name = "org.roomplan.wishes.changed.v1", topic = Topic.CHANGES)
public record WishesChanged(
        String semester, long revision, String department, List<Wish> wishes, List<String> withdrawn)
        implements Change {
    public WishesChanged {
        wishes = List.copyOf(wishes);
        withdrawn = List.copyOf(withdrawn);
    }
}
