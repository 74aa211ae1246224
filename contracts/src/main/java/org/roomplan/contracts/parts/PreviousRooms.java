package org.roomplan.contracts.parts;

import java.util.List;
import org.roomplan.contracts.plan.Assignment;

/** The rooms that course dates had before, and that it costs points to leave. */
public record PreviousRooms(List<Assignment> previous) {
    public PreviousRooms {
        previous = List.copyOf(previous);
    }
}
