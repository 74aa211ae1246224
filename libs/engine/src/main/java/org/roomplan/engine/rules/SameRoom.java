package org.roomplan.engine.rules;

import java.util.BitSet;
import org.roomplan.engine.semester.IndexedSemester;
import org.roomplan.engine.semester.SameRoomWish;

/** The dates of a same-room wish have one room: always if it is imperative, or else at a cost per further room. */
public final class SameRoom {
    private SameRoom() {}

    public static long cost(long points, int roomsUsed) {
        return points * Math.max(0, roomsUsed - 1);
    }

    public static long cost(SameRoomWish wish, int[] roomOf) {
        return cost(wish.points(), roomsUsed(wish, roomOf));
    }

    public static int roomsUsed(SameRoomWish wish, int[] roomOf) {
        BitSet used = new BitSet();
        for (int date : wish.dates()) {
            if (roomOf[date] != IndexedSemester.NO_ROOM) {
                used.set(roomOf[date]);
            }
        }
        return used.cardinality();
    }

    /** Whether all its dates are placed, in one room. */
    public static boolean isMet(SameRoomWish wish, int[] roomOf) {
        return roomsUsed(wish, roomOf) <= 1
                && wish.dates().stream().allMatch(date -> roomOf[date] != IndexedSemester.NO_ROOM);
    }

    /** Whether the wish is imperative, and its dates are neither all in one room nor all unplaced. */
    public static boolean isBroken(SameRoomWish wish, int[] roomOf) {
        return wish.imperative()
                && wish.dates().stream()
                        .anyMatch(date -> roomOf[date] != roomOf[wish.dates().get(0)]);
    }
}
