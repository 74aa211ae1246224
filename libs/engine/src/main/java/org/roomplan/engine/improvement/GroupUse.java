package org.roomplan.engine.improvement;

import org.roomplan.engine.model.Part;
import org.roomplan.engine.semester.IndexedSemester;

/** How many blocks of each group are in each room, kept up move by move. */
final class GroupUse {
    private final Part part;
    private final int[][] blocksIn;

    GroupUse(Part part, int[] roomOf) {
        this.part = part;
        blocksIn = new int[part.groups().size()][part.rooms()];
        for (int block = 0; block < roomOf.length; block++) {
            if (roomOf[block] != IndexedSemester.NO_ROOM) {
                for (int group : part.groupsOf(block)) {
                    blocksIn[group][roomOf[block]]++;
                }
            }
        }
    }

    /** Moves a block from one room to another, and returns the change in what its groups cost. */
    long move(int block, int from, int to) {
        long change = 0;
        for (int group : part.groupsOf(block)) {
            int[] counts = blocksIn[group];
            int roomsGained = (counts[to]++ == 0 ? 1 : 0) - (--counts[from] == 0 ? 1 : 0);
            change += roomsGained * part.groups().get(group).points();
        }
        return change;
    }
}
