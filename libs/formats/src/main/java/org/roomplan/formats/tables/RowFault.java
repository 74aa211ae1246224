package org.roomplan.formats.tables;

import org.jspecify.annotations.Nullable;

/** Ends the reading of one row. */
final class RowFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    final @Nullable String column;
    final @Nullable String value;
    final String reason;

    RowFault(@Nullable String column, @Nullable String value, String reason) {
        super(reason, null, false, false);
        this.column = column;
        this.value = value;
        this.reason = reason;
    }
}
