package org.roomplan.contracts.events;

import java.util.List;
import org.roomplan.contracts.plan.Assignment;

/** These course dates have a new or changed previous room, and those with the other ids no longer have one. */
@EventType(name = "org.roomplan.previous.changed.v1", topic = Topic.CHANGES)
public record PreviousChanged(String semester, long revision, List<Assignment> previous, List<String> withdrawn)
        implements Change {
    public PreviousChanged {
        previous = List.copyOf(previous);
        withdrawn = List.copyOf(withdrawn);
    }
}
