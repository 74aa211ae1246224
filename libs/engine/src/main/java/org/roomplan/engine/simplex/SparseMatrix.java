package org.roomplan.engine.simplex;

import java.util.Arrays;

/** Lines (rows or columns) of numbers, with only the entries that are not zero. It is filled line by line. */
public final class SparseMatrix {
    int[] starts = new int[32];
    int[] indexes = new int[64];
    double[] values = new double[64];
    private int lines;
    private int entries;

    public void add(int index, double value) {
        if (entries == indexes.length) {
            indexes = Arrays.copyOf(indexes, 2 * entries);
            values = Arrays.copyOf(values, 2 * entries);
        }
        indexes[entries] = index;
        values[entries++] = value;
    }

    public void endLine() {
        if (lines + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        starts[++lines] = entries;
    }

    /** Keeps only the first lines. */
    public void truncate(int kept) {
        lines = kept;
        entries = starts[kept];
    }

    public int lines() {
        return lines;
    }

    public int entries() {
        return entries;
    }

    public int start(int line) {
        return starts[line];
    }

    public int end(int line) {
        return starts[line + 1];
    }

    public int index(int entry) {
        return indexes[entry];
    }

    public double value(int entry) {
        return values[entry];
    }

    /** Gives every entry a new index, and drops those whose new index is negative. */
    void renumber(int[] newIndex) {
        int kept = 0;
        int entry = 0;
        for (int line = 0; line < lines; line++) {
            for (int end = starts[line + 1]; entry < end; entry++) {
                if (newIndex[indexes[entry]] >= 0) {
                    indexes[kept] = newIndex[indexes[entry]];
                    values[kept++] = values[entry];
                }
            }
            starts[line + 1] = kept;
        }
        entries = kept;
    }

    /** Overwrites the target with the transpose, which has {@code width} lines. */
    void transposeInto(SparseMatrix target, int width) {
        if (target.starts.length < width + 2) {
            target.starts = new int[2 * width + 2];
        }
        if (target.indexes.length < entries) {
            target.indexes = new int[indexes.length];
            target.values = new double[indexes.length];
        }
        int[] next = target.starts;
        Arrays.fill(next, 0, width + 2, 0);
        for (int entry = 0; entry < entries; entry++) {
            next[indexes[entry] + 2]++;
        }
        for (int line = 2; line <= width; line++) {
            next[line] += next[line - 1];
        }
        for (int line = 0; line < lines; line++) {
            for (int entry = starts[line]; entry < starts[line + 1]; entry++) {
                int slot = next[indexes[entry] + 1]++;
                target.indexes[slot] = line;
                target.values[slot] = values[entry];
            }
        }
        target.lines = width;
        target.entries = entries;
    }
}
