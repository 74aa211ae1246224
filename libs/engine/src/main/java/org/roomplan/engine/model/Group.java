package org.roomplan.engine.model;

import java.util.BitSet;
import org.roomplan.engine.rules.SameRoom;
import org.roomplan.engine.semester.IndexedSemester;

/** Blocks that a soft same-room wish would keep in one room, and the points for each room after the first. */
public final class Group {
    private final int[] blocks;
    private final long points;

    Group(int[] blocks, long points) {
        this.blocks = blocks;
        this.points = points;
    }

    public int[] blocks() {
        return blocks;
    }

    public long points() {
        return points;
    }

    public long cost(int[] roomOf) {
        BitSet used = new BitSet();
        for (int block : blocks) {
            if (roomOf[block] != IndexedSemester.NO_ROOM) {
                used.set(roomOf[block]);
            }
        }
        return SameRoom.cost(points, used.cardinality());
    }
}
