package org.roomplan.engine.simplex;

import java.util.Arrays;

/** The record of a Gaussian elimination: the pivots in order, with the multipliers and the rest of each pivot row. */
final class Pivots {
    final int[] rowAt;
    final int[] columnAt;
    final int[] positionOfRow;
    final int[] positionOfColumn;
    final double[] inverseDiagonal;
    /** Line k: the multiples of pivot row k that are taken off later rows. */
    final SparseMatrix lower = new SparseMatrix();
    /** Line k: the entries of pivot row k in later columns. */
    final SparseMatrix upper = new SparseMatrix();

    int count;

    Pivots(int rows, int columns) {
        rowAt = new int[rows];
        columnAt = new int[rows];
        positionOfRow = new int[rows];
        positionOfColumn = new int[columns];
        inverseDiagonal = new double[rows];
    }

    void clear() {
        Arrays.fill(positionOfRow, -1);
        Arrays.fill(positionOfColumn, -1);
        lower.truncate(0);
        upper.truncate(0);
        count = 0;
    }

    /** Records a pivot whose entries have been added to the two triangles. */
    void add(int row, int column, double value) {
        rowAt[count] = row;
        columnAt[count] = column;
        positionOfRow[row] = count;
        positionOfColumn[column] = count;
        inverseDiagonal[count++] = 1 / value;
        lower.endLine();
        upper.endLine();
    }

    boolean isRowOpen(int row) {
        return positionOfRow[row] < 0;
    }

    boolean isColumnOpen(int column) {
        return positionOfColumn[column] < 0;
    }
}
