package org.roomplan.contracts.plan;

import java.util.List;

/**
 * A course date without a room, and why.
 *
 * @param rivals the other course dates that the reason is about
 * @param rooms the rooms that the reason is about
 * @param alternatives free rooms, best first, that would do without the date's imperative room and building wishes
 */
public record Unplaced(
        String courseDate,
        Reason reason,
        String message,
        List<String> rivals,
        List<String> rooms,
        List<String> alternatives) {
    public Unplaced {
        rivals = List.copyOf(rivals);
        rooms = List.copyOf(rooms);
        alternatives = List.copyOf(alternatives);
    }

    /** Why a course date has no room. */
    public enum Reason {
        NO_FITTING_ROOM,
        IMPERATIVE_CLASH,
        TOO_FEW_ROOMS,
        ROOMS_TAKEN
    }
}
