package org.roomplan.engine.search;

/** The best plan and bound of one independent part. */
final class PartResult {
    final int[] blocks;
    /** The room of each of the blocks. */
    final int[] rooms;

    final long cost;
    final long bound;

    PartResult(int[] blocks, int[] rooms, long cost, long bound) {
        this.blocks = blocks;
        this.rooms = rooms;
        this.cost = cost;
        this.bound = bound;
    }

    boolean isProven() {
        return bound >= cost;
    }
}
