package org.roomplan.engine.relaxation;

import org.roomplan.engine.problem.Row;

/** A row in use, with its price and its place in the basis. */
final class PricedRow {
    static final long NO_KEY = -1;

    final Row row;
    /** Tells the rows of cliques and links apart, so that none is in use twice. */
    final long key;

    double price;
    boolean slackIsBasic = true;
    double slackWeight = 1;
    int idleRounds;
    boolean inUse;

    PricedRow(Row row, long key) {
        this.row = row;
        this.key = key;
    }
}
