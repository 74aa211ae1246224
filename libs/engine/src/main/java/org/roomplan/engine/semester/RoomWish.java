package org.roomplan.engine.semester;

import java.util.BitSet;
import org.roomplan.contracts.snapshot.Wish;

/** A wish that each room either meets or does not: one for a room, a building or equipment. */
public final class RoomWish {
    private final Wish wish;
    private final long points;
    private final BitSet named;

    RoomWish(Wish wish, long points, BitSet named) {
        this.wish = wish;
        this.points = points;
        this.named = named;
    }

    public Wish wish() {
        return wish;
    }

    /** What it costs per course date to leave a soft wish unmet. */
    public long points() {
        return points;
    }

    public boolean isMetBy(IndexedRoom room) {
        return named.get(room.index()) != wish.avoid();
    }
}
