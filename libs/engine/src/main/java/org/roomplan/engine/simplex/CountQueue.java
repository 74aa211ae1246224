package org.roomplan.engine.simplex;

import java.util.Arrays;

/** Items filed under a count that keeps changing, so that those with small counts are found at once. */
final class CountQueue {
    static final int NONE = -1;

    private final int[] first;
    private final int[] next;
    private final int[] previous;
    private final int[] filedUnder;

    CountQueue(int items, int largestCount) {
        first = new int[largestCount + 1];
        next = new int[items];
        previous = new int[items];
        filedUnder = new int[items];
        Arrays.fill(first, NONE);
    }

    /** Files the item under a new count; a count of 0 takes it out. */
    void file(int item, int count) {
        if (filedUnder[item] > 0) {
            if (previous[item] == NONE) {
                first[filedUnder[item]] = next[item];
            } else {
                next[previous[item]] = next[item];
            }
            if (next[item] != NONE) {
                previous[next[item]] = previous[item];
            }
        }
        filedUnder[item] = count;
        if (count > 0) {
            previous[item] = NONE;
            next[item] = first[count];
            if (first[count] != NONE) {
                previous[first[count]] = item;
            }
            first[count] = item;
        }
    }

    int first(int count) {
        return first[count];
    }

    int next(int item) {
        return next[item];
    }
}
