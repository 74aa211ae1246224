package org.roomplan.engine.simplex;

import org.roomplan.engine.model.IntList;

/** Pivots on rows and columns with one open entry, which needs no arithmetic and takes most of a basis here. */
final class Singletons {
    private final SparseMatrix columns = new SparseMatrix();
    private final SparseMatrix rows = new SparseMatrix();
    private final IntList pending = new IntList();

    /** Pivots on what it can of the candidate columns of the matrix; returns the number of entries looked at. */
    int eliminate(SparseMatrix matrix, int[] candidates, Pivots pivots) {
        columns.truncate(0);
        int[] open = new int[candidates.length];
        for (int local = 0; local < candidates.length; local++) {
            for (int entry = matrix.start(candidates[local]); entry < matrix.end(candidates[local]); entry++) {
                columns.add(matrix.index(entry), matrix.value(entry));
            }
            columns.endLine();
            open[local] = columns.end(local) - columns.start(local);
            if (open[local] == 1) {
                pending.add(local);
            }
        }
        columns.transposeInto(rows, pivots.rowAt.length);
        eliminateColumns(candidates, open, pivots);
        eliminateRows(candidates, pivots);
        return columns.entries();
    }

    private void eliminateColumns(int[] candidates, int[] open, Pivots pivots) {
        for (int next = 0; next < pending.size(); next++) {
            int local = pending.get(next);
            if (open[local] != 1) {
                continue;
            }
            int pivot = columns.start(local);
            while (!pivots.isRowOpen(columns.index(pivot))) {
                pivot++;
            }
            int row = columns.index(pivot);
            for (int entry = rows.start(row); entry < rows.end(row); entry++) {
                int other = rows.index(entry);
                if (other != local) {
                    pivots.upper.add(candidates[other], rows.value(entry));
                }
                if (--open[other] == 1) {
                    pending.add(other);
                }
            }
            pivots.add(row, candidates[local], columns.value(pivot));
        }
        pending.clear();
    }

    private void eliminateRows(int[] candidates, Pivots pivots) {
        // A column pivoted so far has no entry in an open row, so all entries of open rows are open.
        int[] open = new int[rows.lines()];
        for (int row = 0; row < open.length; row++) {
            open[row] = pivots.isRowOpen(row) ? rows.end(row) - rows.start(row) : 0;
            if (open[row] == 1) {
                pending.add(row);
            }
        }
        for (int next = 0; next < pending.size(); next++) {
            int row = pending.get(next);
            if (open[row] != 1) {
                continue;
            }
            int pivot = rows.start(row);
            while (!pivots.isColumnOpen(candidates[rows.index(pivot)])) {
                pivot++;
            }
            int local = rows.index(pivot);
            for (int entry = columns.start(local); entry < columns.end(local); entry++) {
                int other = columns.index(entry);
                if (other != row && pivots.isRowOpen(other)) {
                    pivots.lower.add(other, columns.value(entry) / rows.value(pivot));
                }
                if (--open[other] == 1) {
                    pending.add(other);
                }
            }
            pivots.add(row, candidates[local], rows.value(pivot));
        }
        pending.clear();
    }
}
