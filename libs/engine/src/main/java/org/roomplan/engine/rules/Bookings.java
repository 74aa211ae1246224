package org.roomplan.engine.rules;

import java.util.ArrayList;
import java.util.List;
import org.roomplan.engine.semester.IndexedDate;
import org.roomplan.engine.semester.IndexedRoom;
import org.roomplan.engine.semester.IndexedSemester;

/** Which course dates hold which rooms. */
public final class Bookings {
    private final NoDoubleBooking rule;
    private final List<List<IndexedDate>> blocking = new ArrayList<>();

    public Bookings(Rules rules) {
        rule = rules.noDoubleBooking();
        for (int room = 0; room < rules.semester().rooms().size(); room++) {
            blocking.add(new ArrayList<>());
        }
    }

    public static Bookings of(Rules rules, int[] roomOf) {
        Bookings bookings = new Bookings(rules);
        for (IndexedDate date : rules.semester().dates()) {
            if (roomOf[date.index()] != IndexedSemester.NO_ROOM) {
                bookings.book(date, rules.semester().rooms().get(roomOf[date.index()]));
            }
        }
        return bookings;
    }

    public void book(IndexedDate date, IndexedRoom room) {
        room.sharing().forEach(other -> blocking.get(other).add(date));
    }

    /** The dates booked into the room, or into one that shares space with it. */
    public List<IndexedDate> in(IndexedRoom room) {
        return blocking.get(room.index());
    }

    public boolean isFree(IndexedDate date, IndexedRoom room) {
        List<IndexedDate> holders = in(room);
        for (int i = holders.size() - 1; i >= 0; i--) {
            if (rule.clash(date, holders.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** The dates that keep this one out of the room. */
    public List<IndexedDate> rivals(IndexedDate date, IndexedRoom room) {
        List<IndexedDate> rivals = new ArrayList<>();
        for (IndexedDate holder : in(room)) {
            if (rule.clash(date, holder)) {
                rivals.add(holder);
            }
        }
        return rivals;
    }
}
