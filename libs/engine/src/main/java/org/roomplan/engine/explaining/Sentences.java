package org.roomplan.engine.explaining;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.roomplan.contracts.snapshot.ClockTime;
import org.roomplan.engine.model.Block;
import org.roomplan.engine.rules.Rules;
import org.roomplan.engine.semester.IndexedDate;
import org.roomplan.engine.semester.IndexedRoom;

/** The messages for unplaced course dates. */
final class Sentences {
    private static final int MOST_NAMED = 5;

    private Sentences() {}

    static String noFittingRoom(Rules rules, IndexedDate date, Block block) {
        List<IndexedRoom> rooms = rules.semester().rooms();
        if (rooms.isEmpty()) {
            return "The semester has no rooms.";
        }
        if (rooms.stream().anyMatch(room -> rules.allows(date, room))) {
            String fault = block.clashesWithItself(rules.noDoubleBooking())
                    ? "they clash with each other."
                    : "no room fits them all.";
            return named(block.dates().stream().map(IndexedDate::id).toList()) + " must have one room, but " + fault;
        }
        int largest = rooms.stream().mapToInt(IndexedRoom::seats).max().orElseThrow();
        if (date.seats() > largest) {
            return "Needs " + date.seats() + " seats; the largest room has " + largest + ".";
        }
        IndexedRoom nearest = Collections.min(
                rooms,
                Comparator.<IndexedRoom>comparingLong(room -> date.imperativeWishes().stream()
                                .filter(wish -> !wish.isMetBy(room))
                                .count())
                        .thenComparingInt(room -> rules.objections(date, room).size())
                        .thenComparingInt(room -> Math.abs(room.seats() - date.seats())));
        return "No room fits. The nearest miss, " + nearest.id() + ", "
                + String.join(" and ", rules.objections(date, nearest)) + ".";
    }

    static String imperativeClash(List<String> rivals, List<String> rooms) {
        return "Its imperative wish for " + named(rooms) + " clashes with the imperative wishes of " + named(rivals)
                + ".";
    }

    static String tooFewRooms(Rules rules, IndexedDate date, Shortage shortage) {
        int start = date.meetings().start();
        for (IndexedDate rival : shortage.rivals()) {
            start = Math.max(start, rival.meetings().start());
        }
        LocalDate day = rules.semester().day(shortage.day());
        List<String> rooms = shortage.rooms().stream().map(IndexedRoom::id).toList();
        return "On " + day.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH) + " " + day + " at "
                + new ClockTime(start) + ", " + (shortage.rivals().size() + 1) + " course dates fit only "
                + rooms.size() + (rooms.size() == 1 ? " room: " : " rooms: ") + named(rooms) + ".";
    }

    static String roomsTaken(List<String> rivals, List<String> rooms) {
        return "Every room that fits (" + named(rooms) + ") is taken at one of its meetings, by " + named(rivals) + ".";
    }

    static String leftOut(String freeRoom) {
        return "Room " + freeRoom
                + " is free. The solver passes a free room over only where the weights make it cost no less than none.";
    }

    private static String named(List<String> ids) {
        String first = String.join(", ", ids.subList(0, Math.min(MOST_NAMED, ids.size())));
        return ids.size() > MOST_NAMED ? first + " and " + (ids.size() - MOST_NAMED) + " more" : first;
    }
}
